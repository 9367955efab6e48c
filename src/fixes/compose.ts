import { contains } from '../basics/ranges.js';
import type { TextEdit } from '../basics/text-edit.js';
import { flatten, nest } from '../judge/edits.js';
import { importEdits } from './import-edits.js';
import type { ImportLayout, NewImport, Rewrite, RewriteSource } from './rewrite.js';

/** A new import goes into the script block of the first rewrite that needs it. Markup counts as the first block. */
export function editsToImports({ text, blocks }: RewriteSource, rewrites: readonly Rewrite[]): TextEdit[] {
  if (blocks.length === 1) return importEdits({ text, imports: blocks[0]! }, rewrites);
  const homes = new Map<string, ImportLayout | undefined>();
  for (const { range, newImports } of rewrites.toReversed()) {
    const home = blocks.find((block) => contains(block.range, range)) ?? blocks[0];
    for (const { localName } of newImports) homes.set(localName, home);
  }
  return blocks.flatMap((imports) => {
    const isAtHome = ({ localName }: NewImport): boolean => homes.get(localName) === imports;
    return importEdits(
      { text, imports },
      rewrites.map((rewrite) => ({ ...rewrite, newImports: rewrite.newImports.filter(isAtHome) })),
    );
  });
}

/** The edits that apply any set of a file's rewrites at once, with the import changes that the set needs. */
export function composeEdits(source: RewriteSource, rewrites: readonly Rewrite[]): TextEdit[] {
  const nesting = nest(rewrites);
  const inCode = flatten(source.text, nesting).map(({ range, text }) => ({ range, text }));
  return [...editsToImports(source, nesting.applied), ...inCode];
}
