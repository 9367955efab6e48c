import type { TSESTree } from '@typescript-eslint/utils';
import { isOxlint } from '../basics/host.js';
import { memoize } from '../basics/memoize.js';
import { firstIndexWhere } from '../basics/ranges.js';
import type { LintedFile } from './linted-file.js';
import { isComponentFile } from './script-blocks.js';

interface LintDirective {
  /** Empty for all rules. */
  rules: string[];
  start: TSESTree.Position;
  disables: boolean;
}

const LINT_DIRECTIVE = /^\s*(?:es|ox)lint-(enable|disable(?:-next-line|-line)?)(?:\s+([^]*))?$/;
const COMPILER_DIRECTIVE = /^[\s/*]*@ts-(?:expect-error|ignore)/m;
const LINE_DIRECTIVE =
  /^\s*(?:(?:es|ox)lint-disable-(?:next-)?line|(?:prettier|biome)-ignore|(?:[cv]8|istanbul) ignore)/;

/** Whether a comment acts on its own line or the next, and so must stay beside that line's code. */
export function isLineDirective({ value }: TSESTree.Comment): boolean {
  return LINE_DIRECTIVE.test(value) || COMPILER_DIRECTIVE.test(value);
}

type Comment = Pick<TSESTree.Comment, 'value' | 'loc'> & { type: string };

/** In source order, with the markup comments of a component, which its plugin reads as directives too. */
function allComments(file: LintedFile): Comment[] {
  const { sourceCode } = file;
  if (!isComponentFile(file)) return sourceCode.getAllComments();
  const markup = [...sourceCode.text.matchAll(/<!--([^]*?)-->/g)].map(({ 0: text, 1: value = '', index }) => ({
    type: 'Block',
    value,
    loc: { start: sourceCode.getLocFromIndex(index), end: sourceCode.getLocFromIndex(index + text.length) },
  }));
  return [...sourceCode.getAllComments(), ...markup].sort((a, b) => a.loc.start.line - b.loc.start.line);
}

const lintDirectives = memoize((file: LintedFile) => {
  const byLine = new Map<number, LintDirective[]>();
  const switches: LintDirective[] = [];
  for (const { value, loc, type } of file.sourceCode.text.includes('-disable') ? allComments(file) : []) {
    if (!value.includes('lint-')) continue;
    const [, kind, list = ''] = LINT_DIRECTIVE.exec(value.split(/\s-{2,}\s/)[0]!) ?? [];
    if (!kind) continue;
    const rules = list.split(',').map((rule) => rule.trim().replace(/^(['"])(.*)\1$/, '$2'));
    const directive = { rules: rules.filter(Boolean), start: loc.start, disables: kind !== 'enable' };
    if (kind.endsWith('-line')) {
      const line = kind === 'disable-line' ? loc.start.line : loc.end.line + 1;
      byLine.set(line, [...(byLine.get(line) ?? []), directive]);
    } else if (type === 'Block' || isOxlint()) {
      // ESLint reads no switch in a line comment.
      switches.push(directive);
    }
  }
  return { byLine, switches };
});

/**
 * Whether ESLint will drop a report of this rule that starts here. A fix that does the work of several reports
 * has to ask, because ESLint only looks at the report that carries it. A pattern asks for a comment that names such a rule.
 */
export function isRuleDisabledAt(
  file: LintedFile,
  rule: string | RegExp,
  { line, column }: TSESTree.Position,
): boolean {
  const { byLine, switches } = lintDirectives(file);
  if (byLine.size + switches.length === 0) return false;
  const applies = ({ rules }: LintDirective): boolean =>
    typeof rule === 'string' ? rules.length === 0 || rules.includes(rule) : rules.some((name) => rule.test(name));
  if (byLine.get(line)?.some(applies)) return true;
  const isLater = ({ start }: LintDirective): boolean => (start.line - line || start.column - column) > 0;
  for (let index = firstIndexWhere(switches, isLater) - 1; index >= 0; index--) {
    if (applies(switches[index]!)) return switches[index]!.disables;
  }
  return false;
}

/** Each `@ts-expect-error` and `@ts-ignore`, with the line that it covers. */
const suppressions = memoize(({ sourceCode }: LintedFile) =>
  (sourceCode.text.includes('@ts-') ? sourceCode.getAllComments() : [])
    .filter(({ value }) => value.includes('@ts-') && COMPILER_DIRECTIVE.test(value))
    .map((comment) => {
      // The compiler passes over blank lines and line comments to find the line that is meant.
      let line = comment.loc.end.line + 1;
      while (/^\s*(?:\/\/|$)/.test(sourceCode.lines[line - 1] ?? 'end of file')) line++;
      return { comment, line };
    }),
);

/** The first comment that suppresses the compiler's errors on one of these lines. */
export function suppressionOver(
  file: LintedFile,
  { start, end }: TSESTree.SourceLocation,
): TSESTree.Comment | undefined {
  const all = suppressions(file);
  const first = all[firstIndexWhere(all, ({ line }) => line >= start.line)];
  return first && first.line <= end.line ? first.comment : undefined;
}

export const hasSuppressedError = (file: LintedFile, loc: TSESTree.SourceLocation): boolean =>
  suppressionOver(file, loc) !== undefined;

/** Whether a comment addresses one of this node's lines to the linter or the compiler. */
export function isUnderDirective(file: LintedFile, { loc }: TSESTree.Node): boolean {
  const { byLine } = lintDirectives(file);
  for (let line = loc.start.line; line <= loc.end.line; line++) if (byLine.has(line)) return true;
  return hasSuppressedError(file, loc);
}
