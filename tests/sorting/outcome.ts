import { lintAndFix } from '../support/fix-safety.js';

interface Setup {
  options?: object;
  files?: Record<string, string>;
  fileName?: string;
  types?: boolean;
}

/** What a rule does about each unsorted literal: `fixed`, or the reason why it only suggests. */
export function outcomes(rule: string, code: string, { options = {}, files, ...setup }: Setup = {}): string[] {
  // Other files can import only what is on disk.
  const project = files ? { files: { ...files, 'main.ts': code }, types: true } : { types: false };
  const { reports } = lintAndFix(code, { [rule]: ['asc', options] }, { ...project, ...setup });
  return reports.map(({ fix, message }) =>
    fix ? 'fixed' : message.replace(/.* No autofix: (.*)\. See the suggestion\.$/, '$1'),
  );
}
