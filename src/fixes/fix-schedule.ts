import { memoize } from '../basics/memoize.js';
import type { Range } from '../basics/ranges.js';
import { nest } from '../judge/edits.js';
import { composeEdits } from './compose.js';
import { orphanedImports } from './import-edits.js';
import type { Form, RewriteSource } from './rewrite.js';
import { applyEdits, spanOf, type TextEdit } from '../basics/text-edit.js';

/** ESLint stops after ten passes, and other plugins need some of them. */
const MOST_PASSES = 3;
/** The joint fixes of different rules overlap, and so take a pass each. */
const MOST_RULES_APART = 8;

/** In characters, for all fixes and suggestions of one file. */
const MOST_FIX_TEXT = 64_000_000;

/**
 * ESLint stores a fix as one stretch of text, which reaches from the imports to the place. For thousands of places
 * in a large file that grows past what a formatter or the cache can hold, so the later ones go without.
 */
export function beyondTextBudget<Report>(
  { text }: RewriteSource,
  reports: readonly Report[],
  formOf: (report: Report) => Form | undefined,
): Set<Report> {
  const lengthOf = memoize((form: Form): number => {
    const [start, end] = form.some(({ newImports }) => newImports.length > 0) ? [0, text.length] : spanOf(form);
    // Writing out a rewrite costs as much as copying some hundred characters.
    return end - start + 200 * form.length;
  });
  let spent = 0;
  return new Set(
    reports.filter((report) => {
      const form = formOf(report);
      return form && (spent += lengthOf(form)) > MOST_FIX_TEXT;
    }),
  );
}

/** The most ranges that share one position. */
function deepestOverlap(ranges: readonly Range[]): number {
  const steps = ranges.flatMap(
    ([start, end]) =>
      [
        [start, 1],
        [end, -1],
      ] as const,
  );
  let [depth, deepest] = [0, 0];
  for (const [, step] of steps.sort((a, b) => a[0] - b[0] || a[1] - b[1])) deepest = Math.max(deepest, (depth += step));
  return deepest;
}

/**
 * ESLint drops fixes that overlap, and every fix that touches the imports overlaps every other, so such fixes land
 * one a pass. Where that would take too long, or where fixes that land together would leave an import unused,
 * the first autofix of each rule does the work of the others. Those still fix just their own place. With `inOnePass`,
 * or where ten passes would not do, the first of all does the work of every rule.
 */
export function scheduleAutofixes(
  source: RewriteSource,
  byRule: readonly (readonly Form[])[],
  inOnePass: boolean,
): (autofix: Form) => TextEdit[] {
  const alone = memoize((autofix: Form): TextEdit[] => composeEdits(source, autofix));
  const autofixes = [...new Set(byRule.flat())];
  if (autofixes.length < 2) return alone;

  const { applied } = nest(autofixes.flat());
  const orphans = new Set(source.blocks.flatMap((block) => [...orphanedImports(block, applied)]));
  const newImports = new Set(applied.flatMap((rewrite) => rewrite.newImports.map(({ localName }) => localName)));
  // Fixes in two script blocks do not overlap, so each would add its own copy of an import.
  const mostPasses = inOnePass || source.blocks.length > 1 ? 1 : MOST_PASSES;
  if (orphans.size === 0 && newImports.size + deepestOverlap(autofixes.map(spanOf)) <= mostPasses) return alone;

  const groups = inOnePass || byRule.length > MOST_RULES_APART ? [autofixes] : byRule;
  const joint = new Map(groups.map((group) => [group[0]!, composeEdits(source, group.flat())]));
  const span = spanOf(composeEdits(source, autofixes.flat()));
  const lastUsers = new Map(applied.flatMap((rewrite) => rewrite.droppedImportUses.map((name) => [name, rewrite])));
  const orphanMakers = new Set([...orphans].map((name) => lastUsers.get(name)));
  return memoize((autofix: Form) => {
    const edits = joint.get(autofix) ?? alone(autofix);
    // Of fixes with one range ESLint takes the first report's. So a fix gets the range of all if it is a joint one,
    // could otherwise win against one, or take an import's last use while another plugin's fix holds that back.
    const [start, end] = spanOf(edits);
    if (!joint.has(autofix) && start > span[0] && !autofix.some((rewrite) => orphanMakers.has(rewrite))) return edits;
    const range = [Math.min(start, span[0]), Math.max(end, span[1])] as const;
    return [{ range, text: applyEdits(source.text, edits, range) }];
  });
}
