// Times what a user waits for: ESLint's whole command, and a lint after a keystroke.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { CODEBASES, copyCodebase } from './codebases.mjs';
import { PLUGINS } from './plugins.mjs';
import { runNode, runWorker, tool } from './processes.mjs';
import { median } from './table.mjs';

/** The milliseconds of `eslint src` on a fresh copy of zod. */
export function timeCommand(side, rules, flags) {
  const folder = copyCodebase('zod', 'command');
  const config = `import parser from '@typescript-eslint/parser';
import typefest from ${JSON.stringify(PLUGINS[side])};
export default [
  { ignores: ${JSON.stringify(CODEBASES.zod.exclude)} },
  {
    files: ['**/*.ts'],
    plugins: { typefest },
    languageOptions: { parser, parserOptions: { projectService: true } },
    linterOptions: { reportUnusedDisableDirectives: 'off' },
    rules: ${JSON.stringify(Object.fromEntries(rules.map((rule) => [rule, 'error'])))},
  },
];`;
  writeFileSync(path.join(folder, 'eslint.config.js'), config);
  const { status, stdout, stderr, seconds } = runNode([tool('eslint/bin/eslint.js'), 'src', ...flags], folder);
  if (status !== 1 || !stdout.includes('typefest/')) throw new Error(`ESLint failed for ${side}:\n${stdout}${stderr}`);
  return 1000 * seconds;
}

const EDITED_FILES = ['src/v4/core/errors.ts', 'src/v4/core/util.ts', 'src/v3/types.ts'];

/** A lint when the file is opened, and after keystrokes in a function that has a report and in one that has none. */
export function measureEditorDelay(rules) {
  const folder = copyCodebase('zod', 'editor');
  return EDITED_FILES.flatMap((filePath) =>
    ['ours', 'peer'].map((side) => {
      // The flag is how a language server is started, and so how the plugin knows an editor.
      const job = { side, rules, filePath };
      const { reports, fixes, opened, near, far } = runWorker('editor-worker.mjs', job, {
        cwd: folder,
        flags: ['--stdio'],
      });
      const shown = (milliseconds) => `${Math.round(milliseconds)} ms`;
      return {
        file: filePath,
        plugin: side,
        reports,
        'with a quick fix': fixes,
        opened: shown(opened),
        'typing beside a report': shown(median(near)),
        'typing elsewhere': shown(median(far)),
      };
    }),
  );
}
