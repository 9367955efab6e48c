import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../basics/memoize.js';
import { firstIndexWhere, type Range } from '../basics/ranges.js';
import { needsCompiler, PROVEN, provenIf, type Verdict } from '../fixes/verdict.js';
import { isRuleDisabledAt, isUnderDirective } from '../source/directives.js';
import type { LintedFile } from '../source/linted-file.js';
import type { Disorder } from './disorder.js';
import { labelOf } from './labels.js';
import { isEmpty, isRegionDirective, spanOfSlots, type Layout } from './slots.js';

const NEXT_LINE_DIRECTIVE = /lint-disable-next-line|@ts-(?:expect-error|ignore)/;

const mayHaveDirectives = memoize(({ sourceCode }: LintedFile) =>
  /lint-(?:dis|en)able|@ts-|ignore[ -]/.test(sourceCode.text),
);

const regionDirectives = memoize(({ sourceCode }: LintedFile) => sourceCode.getAllComments().filter(isRegionDirective));

function countRegionDirectives(file: LintedFile, [start, end]: Range): number {
  const before = (position: number): number =>
    firstIndexWhere(regionDirectives(file), ({ range }) => range[0] >= position);
  return before(end) - before(start);
}

/** A region that opens and closes inside one entry moves with it. */
function crossesRegionBorder(file: LintedFile, { entries }: Disorder, { slots }: Layout): boolean {
  const total = countRegionDirectives(file, spanOfSlots(slots));
  if (total === 0) return false;
  const counts = entries.map(({ range }) => countRegionDirectives(file, range));
  return counts.some((count) => count % 2 === 1) || counts.reduce((sum, count) => sum + count) < total;
}

/** A directive covers a line, so it follows its entry only where entries do not share lines. */
function leavesCoveredLine(file: LintedFile, { entries }: Disorder, { slots, sideComments }: Layout): boolean {
  if (sideComments.some(({ value }) => NEXT_LINE_DIRECTIVE.test(value))) return true;
  if (slots.every(({ startsLine, endsLine }) => startsLine && endsLine)) return false;
  const loc = { start: entries[0]!.loc.start, end: entries.at(-1)!.loc.end };
  const staysOnOneLine =
    loc.start.line === loc.end.line && slots.every(({ above, tail }) => isEmpty(above) && isEmpty(tail));
  return !staysOnOneLine && isUnderDirective(file, { loc } as TSESTree.Node);
}

/** Whether the comments that speak to the linter, the compiler and other tools still cover the same code. */
export function directiveVerdict(file: LintedFile, ruleId: string, disorder: Disorder, layout: Layout): Verdict {
  if (!mayHaveDirectives(file)) return PROVEN;
  const disabled = disorder.misplaced.find(({ loc }) => isRuleDisabledAt(file, ruleId, loc.start));
  if (disabled) return needsCompiler(`the rule is disabled for ${labelOf(file, disabled)}, which would move`);
  return provenIf(
    !crossesRegionBorder(file, disorder, layout) && !leavesCoveredLine(file, disorder, layout),
    'a comment such as `@ts-expect-error` or `eslint-disable` would come to cover other code',
  );
}
