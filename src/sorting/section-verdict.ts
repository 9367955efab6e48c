import { firstIndexWhere } from '../basics/ranges.js';
import { needsCompiler, PROVEN, type Verdict } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import type { Disorder, ListLiteral } from './disorder.js';
import { sectionsOf } from './headings.js';
import { printable } from './labels.js';
import { isMarked } from './markers.js';

/** A quick test: two headings take two comments. */
function mayHaveSections({ sourceCode }: LintedFile, { range: [start, end] }: ListLiteral): boolean {
  const comments = sourceCode.getAllComments();
  const second = comments[firstIndexWhere(comments, ({ range }) => range[0] > start) + 1];
  return second !== undefined && second.range[0] < end;
}

/** Whether each heading stays over its entries, in a literal that comments divide into sections. */
export function sectionVerdict(file: LintedFile, disorder: Disorder, advice = ''): Verdict {
  const { literal, entries, previous } = disorder;
  const headings = mayHaveSections(file, literal) ? sectionsOf(file)(literal) : undefined;
  if (!headings || isMarked(file, literal)) return PROVEN;
  const heading = headings.get(entries.at(-1)!);
  // A heading moves with the entry under it, so the run must start after that entry.
  if (!heading || (previous && headings.get(previous) === heading)) return PROVEN;
  const text = printable(file.sourceCode.getText(headings.get(entries[0]!) ?? heading));
  return needsCompiler(`sorting would break up the section under \`${text}\`${advice}`);
}
