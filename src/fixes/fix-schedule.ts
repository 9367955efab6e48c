import { composeEdits, nest } from './compose.js';
import { orphanedImports } from './import-edits.js';
import type { Rewrite, RewriteSource } from './rewrite.js';
import { applyEdits, spanOf, type TextEdit } from './text-edit.js';

/** ESLint stops after ten passes, and other plugins need some of them. */
const MOST_PASSES = 3;

/** In characters, for all fixes and suggestions of one file. */
const MOST_FIX_TEXT = 64_000_000;

/**
 * ESLint stores a fix as one stretch of text, which reaches from the imports to the place. For thousands of places
 * in a large file that grows past what a formatter or the cache can hold, so the later ones go without.
 */
export function beyondTextBudget({ text }: RewriteSource, rewrites: readonly Rewrite[]): Set<Rewrite> {
  let spent = 0;
  return new Set(
    rewrites.filter(
      ({ newImports, range }) => (spent += newImports.length > 0 ? text.length : range[1] - range[0]) > MOST_FIX_TEXT,
    ),
  );
}

/**
 * ESLint drops fixes that overlap, and every fix that touches the imports overlaps every other, so such fixes land
 * one a pass. Where that would take too long, or where fixes that land together would leave an import unused,
 * the file's first autofix does the work of all. Every other one still fixes just its own place.
 */
export function scheduleAutofixes(
  source: RewriteSource,
  autofixes: readonly Rewrite[],
  mustFinishInOnePass: boolean,
): (rewrite: Rewrite) => TextEdit[] {
  const alone = (rewrite: Rewrite): TextEdit[] => composeEdits(source, [rewrite]);
  if (autofixes.length < 2) return alone;

  const { applied, depthOf } = nest(autofixes);
  const depth = [...depthOf.values()].reduce((a, b) => Math.max(a, b));
  const orphans = new Set(source.blocks.flatMap((block) => [...orphanedImports(block, applied)]));
  const newImports = new Set(applied.flatMap((rewrite) => rewrite.newImports.map(({ localName }) => localName)));
  // Fixes in two script blocks do not overlap, so each would add its own copy of an import.
  const mostPasses = mustFinishInOnePass || source.blocks.length > 1 ? 1 : MOST_PASSES;
  if (orphans.size === 0 && newImports.size + depth <= mostPasses) return alone;

  const together = composeEdits(source, autofixes);
  const span = spanOf(together);
  const lastUsers = new Map(applied.flatMap((rewrite) => rewrite.droppedImportUses.map((name) => [name, rewrite])));
  const orphanMakers = new Set([...orphans].map((name) => lastUsers.get(name)));
  return (rewrite) => {
    const edits = rewrite === autofixes[0] ? together : alone(rewrite);
    // Of fixes with one range ESLint takes the first report's. So a fix gets the joint fix's range if it could
    // otherwise win against it, or take an import's last use while another plugin's fix holds the joint one back.
    const [start, end] = spanOf(edits);
    if (start > span[0] && !orphanMakers.has(rewrite)) return edits;
    const range = [Math.min(start, span[0]), Math.max(end, span[1])] as const;
    return [{ range, text: applyEdits(source.text, edits, range) }];
  };
}
