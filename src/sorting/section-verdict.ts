import { needsCompiler, PROVEN, type Verdict } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import type { Disorder } from './disorder.js';
import { sectionsOf } from './headings.js';
import { printable } from './labels.js';
import { isMarked } from './markers.js';

/** Whether each heading stays over its entries, in a literal that comments divide into sections. */
export function sectionVerdict(file: LintedFile, disorder: Disorder, advice = ''): Verdict {
  const { literal, entries, previous } = disorder;
  const headings = literal.loc.start.line < literal.loc.end.line ? sectionsOf(file)(literal) : undefined;
  if (!headings || isMarked(file, literal)) return PROVEN;
  const heading = headings.get(entries.at(-1)!);
  // A heading moves with the entry under it, so the run must start after that entry.
  if (!heading || (previous && headings.get(previous) === heading)) return PROVEN;
  const text = printable(file.sourceCode.getText(headings.get(entries[0]!) ?? heading));
  return needsCompiler(`sorting would break up the section under \`${text}\`${advice}`);
}
