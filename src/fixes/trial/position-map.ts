import { firstIndexWhere, startingIn, type Range } from '../../basics/ranges.js';
import { nest, type Nesting } from '../compose.js';
import type { Rewrite } from '../rewrite.js';
import { inSourceOrder, type TextEdit } from '../text-edit.js';

/** A stretch of the new text. Written text has no old position of its own, so it takes that of what it replaces. */
interface Segment {
  newStart: number;
  oldStart: number;
  /** Of written text: the end of the code that its rewrite replaces. */
  oldEnd?: number;
  length: number;
  isKept: boolean;
}

/** In the order of the new text. */
export type PositionMap = readonly Segment[];

type Piece = { text: string; oldStart: number; oldEnd?: number; isKept: boolean };

function* piecesOf(text: string, root: Rewrite, { childrenOf, spanOf }: Nesting): Generator<Piece> {
  const kept = ([start, end]: Range): Piece => ({ text: text.slice(start, end), oldStart: start, isKept: true });
  const pending: (Piece | Rewrite)[] = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ('isKept' in next) {
      yield next;
      continue;
    }
    const rewrite = next;
    const pieces = rewrite.parts.flatMap((part): (Piece | Rewrite)[] => {
      if (typeof part === 'string')
        return [{ text: part, oldStart: spanOf.get(rewrite)![0], oldEnd: rewrite.range[1], isKept: false }];
      const children = startingIn(childrenOf.get(rewrite)!, part.range);
      const starts = [part.range[0], ...children.map((child) => spanOf.get(child)![1])];
      return [
        ...children.flatMap((child, index) => [kept([starts[index]!, spanOf.get(child)![0]]), child]),
        kept([starts.at(-1)!, part.range[1]]),
      ];
    });
    pending.push(...pieces.reverse());
  }
}

/** Follows text through the edits that `composeEdits` made of these rewrites, into the operands that they move. */
export function mapPositions(text: string, rewrites: readonly Rewrite[], edits: readonly TextEdit[]): PositionMap {
  const nesting = nest(rewrites);
  const rewriteAt = new Map(nesting.outermost.map((rewrite) => [nesting.spanOf.get(rewrite)!.join(), rewrite]));
  const segments: Segment[] = [];
  let [oldPosition, newPosition] = [0, 0];
  const keepUpTo = (end: number): void => {
    segments.push({ newStart: newPosition, oldStart: oldPosition, length: end - oldPosition, isKept: true });
    newPosition += end - oldPosition;
  };
  for (const edit of inSourceOrder(edits)) {
    keepUpTo(edit.range[0]);
    const rewrite = rewriteAt.get(edit.range.join());
    const pieces: Iterable<Piece> = rewrite
      ? piecesOf(text, rewrite, nesting)
      : [{ text: edit.text, oldStart: edit.range[0], isKept: false }];
    let offset = 0;
    for (const { text: piece, ...origin } of pieces) {
      // A space may have been put in to keep two words apart.
      offset = edit.text.indexOf(piece, offset);
      segments.push({ newStart: newPosition + offset, length: piece.length, ...origin });
      offset += piece.length;
    }
    [oldPosition, newPosition] = [edit.range[1], newPosition + edit.text.length];
  }
  keepUpTo(text.length);
  return segments;
}

const segmentAt = (map: PositionMap, position: number): Segment =>
  map[firstIndexWhere(map, (segment) => segment.newStart > position) - 1]!;

export function toOldPosition(map: PositionMap, position: number): number {
  const { newStart, oldStart, isKept } = segmentAt(map, position);
  return isKept ? oldStart + position - newStart : oldStart;
}

/** Where the code ended that now ends here. Unlike its start, the end tells the links of a chain apart. */
export function toOldEnd(map: PositionMap, end: number): number {
  return segmentAt(map, end - 1).oldEnd ?? toOldPosition(map, end - 1) + 1;
}

/** A position in text that was replaced goes to the start of its replacement. */
export function toNewPosition(map: PositionMap, position: number): number {
  let nearest = map[0]!;
  for (const segment of map) {
    const { newStart, oldStart, length, isKept } = segment;
    if (isKept && oldStart <= position && position < oldStart + length) return newStart + position - oldStart;
    if (!isKept && oldStart === position && length > 0) return newStart;
    if (!isKept && oldStart <= position && oldStart > nearest.oldStart) nearest = segment;
  }
  return nearest.newStart;
}
