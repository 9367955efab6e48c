import { contains, firstIndexWhere, startingIn, type Range } from '../basics/ranges.js';
import { inSourceOrder, type TextEdit } from '../basics/text-edit.js';

/** A text edit whose new text may quote the old. Other edits inside a quoted range still apply. */
export interface Edit {
  range: Range;
  /** `range` with the parentheses around it, where only the old text needed them. */
  parenthesised?: Range;
  parts: readonly (string | { range: Range })[];
}

interface Nesting<Own> {
  /** The edits that can be applied together, outer ones first. */
  applied: Own[];
  childrenOf: Map<Edit, Own[]>;
  /** The text that each replaces: with its spare parentheses, unless an outer edit drops those itself. */
  spanOf: Map<Edit, Range>;
  /** The outermost edits, each with its number of levels. */
  depthOf: Map<Own, number>;
}

/** Leaves out each edit that lies in text which an outer one does not keep. */
export function nest<Own extends Edit>(edits: readonly Own[]): Nesting<Own> {
  const nesting: Nesting<Own> = { applied: [], childrenOf: new Map(), spanOf: new Map(), depthOf: new Map() };
  const open: Own[] = [];
  for (const edit of edits.toSorted((a, b) => a.range[0] - b.range[0] || b.range[1] - a.range[1])) {
    while (open.length > 0 && open.at(-1)!.range[1] <= edit.range[0]) open.pop();
    const parent = open.at(-1);
    const isKept = (range: Range): boolean =>
      !parent || parent.parts.some((part) => typeof part !== 'string' && contains(part.range, range));
    const { range, parenthesised } = edit;
    if (!isKept(range)) continue;
    nesting.spanOf.set(edit, parenthesised && isKept(parenthesised) ? parenthesised : range);
    if (parent) nesting.childrenOf.get(parent)!.push(edit);
    nesting.childrenOf.set(edit, []);
    nesting.applied.push(edit);
    open.push(edit);
    nesting.depthOf.set(open[0]!, Math.max(nesting.depthOf.get(open[0]!) ?? 0, open.length));
  }
  return nesting;
}

/** A stretch of the new text. Written text has no old position of its own, so it takes that of what it replaces. */
interface Piece {
  text: string;
  oldStart: number;
  /** Only of written text. */
  oldEnd?: number;
}

const WORD_CHARACTER = /[\p{ID_Continue}$\uD800-\uDFFF]/u;

function wouldFuse(left = '', right = ''): boolean {
  return (WORD_CHARACTER.test(left) && WORD_CHARACTER.test(right)) || (left === right && /[<+-]/.test(left));
}

/** Works from a stack, since a chain of calls nests as deep as it is long. */
function piecesOf(text: string, root: Edit, { childrenOf, spanOf }: Nesting<Edit>): Piece[] {
  const kept = (start: number, end: number): Piece => ({ text: text.slice(start, end), oldStart: start });
  const partsOf = (edit: Edit): (Piece | Edit)[] =>
    edit.parts.flatMap((part): (Piece | Edit)[] => {
      if (typeof part === 'string') return [{ text: part, oldStart: spanOf.get(edit)![0], oldEnd: edit.range[1] }];
      const children = startingIn(childrenOf.get(edit)!, part.range);
      const starts = [part.range[0], ...children.map((child) => spanOf.get(child)![1])];
      const before = children.flatMap((child, index) => [kept(starts[index]!, spanOf.get(child)![0]), child]);
      return [...before, kept(starts.at(-1)!, part.range[1])];
    });
  const [start, end] = spanOf.get(root)!;
  const pieces: Piece[] = [];
  const keepApart = (next: string | undefined): void => {
    if (wouldFuse(pieces.at(-1)?.text.at(-1) ?? text[start - 1], next))
      pieces.push({ text: ' ', oldStart: start, oldEnd: end });
  };
  const pending: (Piece | Edit)[] = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ('parts' in next) {
      for (const part of partsOf(next).reverse()) pending.push(part);
    } else if (next.text !== '') {
      keepApart(next.text[0]);
      pieces.push(next);
    }
  }
  keepApart(text[end]);
  return pieces;
}

/** One edit for each outermost one. */
export function flatten(text: string, nesting: Nesting<Edit>): (TextEdit & { pieces: Piece[] })[] {
  return Array.from(nesting.depthOf.keys(), (edit) => {
    const pieces = piecesOf(text, edit, nesting);
    return { range: nesting.spanOf.get(edit)!, text: pieces.map((piece) => piece.text).join(''), pieces };
  });
}

/** A text after edits, which can follow a position through them, into the operands that they move. */
export class Revision {
  text = '';
  readonly #pieces: (Piece & { newStart: number })[] = [];

  constructor(original: string, edits: readonly (TextEdit & { pieces?: Piece[] })[] = []) {
    const add = (piece: Piece): void => {
      this.#pieces.push({ ...piece, newStart: this.text.length });
      this.text += piece.text;
    };
    let position = 0;
    for (const { range, text, pieces } of inSourceOrder(edits)) {
      add({ text: original.slice(position, range[0]), oldStart: position });
      for (const piece of pieces ?? [{ text, oldStart: range[0], oldEnd: range[1] }]) add(piece);
      position = range[1];
    }
    add({ text: original.slice(position), oldStart: position });
  }

  #pieceAt(position: number): Piece & { newStart: number } {
    return this.#pieces[Math.max(0, firstIndexWhere(this.#pieces, ({ newStart }) => newStart > position) - 1)]!;
  }

  toOld(position: number): number {
    const { newStart, oldStart, oldEnd } = this.#pieceAt(position);
    return oldEnd === undefined ? oldStart + position - newStart : oldStart;
  }

  /** Where the code ended that now ends here. Unlike its start, the end tells the links of a chain apart. */
  toOldEnd(end: number): number {
    return this.#pieceAt(end - 1).oldEnd ?? this.toOld(end - 1) + 1;
  }

  /** A position in text that was replaced goes to the start of its replacement, or else to the text after it. */
  toNew(position: number): number {
    let nearest = { oldStart: Infinity, newStart: this.text.length };
    let replacement: (Piece & { newStart: number }) | undefined;
    for (const piece of this.#pieces) {
      const { text, newStart, oldStart, oldEnd } = piece;
      if (oldStart > position) nearest = oldStart < nearest.oldStart ? piece : nearest;
      else if (oldEnd === undefined && position < oldStart + text.length) return newStart + position - oldStart;
      else if (oldEnd !== undefined && oldStart === position && text !== '') return newStart;
      else if (position < (oldEnd ?? 0) && oldStart > (replacement?.oldStart ?? -1)) replacement = piece;
    }
    return (replacement ?? nearest).newStart;
  }
}
