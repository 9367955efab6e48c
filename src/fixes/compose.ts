import { contains, startingIn, type Range } from '../basics/ranges.js';
import { importEdits } from './import-edits.js';
import type { ImportLayout, NewImport, Rewrite, RewriteSource } from './rewrite.js';
import type { TextEdit } from './text-edit.js';

export interface Nesting {
  /** The rewrites that can be applied together, outer ones first. */
  applied: Rewrite[];
  outermost: Rewrite[];
  childrenOf: Map<Rewrite, Rewrite[]>;
  /** The text that each replaces: with its spare parentheses, unless an outer rewrite drops those itself. */
  spanOf: Map<Rewrite, Range>;
  /** For each outermost rewrite, how many levels of rewrites it has, its own included. */
  depthOf: Map<Rewrite, number>;
}

/** Leaves out each rewrite that lies in text which an outer one does not keep. */
export function nest(rewrites: readonly Rewrite[]): Nesting {
  const nesting: Nesting = { applied: [], outermost: [], childrenOf: new Map(), spanOf: new Map(), depthOf: new Map() };
  const open: Rewrite[] = [];
  for (const rewrite of rewrites.toSorted((a, b) => a.range[0] - b.range[0] || b.range[1] - a.range[1])) {
    while (open.length > 0 && open.at(-1)!.range[1] <= rewrite.range[0]) open.pop();
    const parent = open.at(-1);
    const isKept = (range: Range): boolean =>
      !parent || parent.parts.some((part) => typeof part !== 'string' && contains(part.range, range));
    const { range, parenthesised } = rewrite;
    if (!isKept(range)) continue;
    nesting.spanOf.set(rewrite, parenthesised && isKept(parenthesised) ? parenthesised : range);
    (parent ? nesting.childrenOf.get(parent)! : nesting.outermost).push(rewrite);
    nesting.childrenOf.set(rewrite, []);
    nesting.applied.push(rewrite);
    open.push(rewrite);
    nesting.depthOf.set(open[0]!, Math.max(nesting.depthOf.get(open[0]!) ?? 0, open.length));
  }
  return nesting;
}

const WORD_CHARACTER = /[\p{ID_Continue}$\uD800-\uDFFF]/u;

function wouldFuse(left = '', right = ''): boolean {
  return (WORD_CHARACTER.test(left) && WORD_CHARACTER.test(right)) || (left === '<' && right === '<');
}

function piecesOf(text: string, range: Range, children: readonly Rewrite[], { spanOf }: Nesting): (string | Rewrite)[] {
  const pieces: (string | Rewrite)[] = [];
  let position = range[0];
  for (const child of startingIn(children, range)) {
    const [start, end] = spanOf.get(child)!;
    pieces.push(text.slice(position, start), child);
    position = end;
  }
  return [...pieces, text.slice(position, range[1])];
}

/** Works from a stack, since a chain of calls nests as deep as it is long. */
function render(text: string, root: Rewrite, nesting: Nesting): string {
  const [start, end] = nesting.spanOf.get(root)!;
  let output = '';
  let lastCharacter = text[start - 1];
  const pending: (string | Rewrite)[] = [root];
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece !== 'string') {
      const children = nesting.childrenOf.get(piece)!;
      const pieces = piece.parts.flatMap((part) =>
        typeof part === 'string' ? part : piecesOf(text, part.range, children, nesting),
      );
      for (const inner of pieces.reverse()) pending.push(inner);
    } else if (piece !== '') {
      output += wouldFuse(lastCharacter, piece[0]) ? ` ${piece}` : piece;
      lastCharacter = piece.at(-1);
    }
  }
  return wouldFuse(lastCharacter, text[end]) ? `${output} ` : output;
}

/** A new import goes into the script block of the first rewrite that needs it. Markup counts as the first block. */
function editsToImports({ text, blocks }: RewriteSource, rewrites: readonly Rewrite[]): TextEdit[] {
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
  return [
    ...editsToImports(source, nesting.applied),
    ...nesting.outermost.map((rewrite) => ({
      range: nesting.spanOf.get(rewrite)!,
      text: render(source.text, rewrite, nesting),
    })),
  ];
}
