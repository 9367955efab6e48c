import { startingIn, type Range } from '../basics/ranges.js';
import { applyEdits, type TextEdit } from '../basics/text-edit.js';
import { breakLike } from '../source/file-style.js';
import type { LintedFile } from '../source/linted-file.js';
import type { Disorder } from './disorder.js';
import { isEmpty, type Slot } from './slots.js';

/** New text for a range, in which a piece of the old text is given by its range, so that it can be sorted too. */
export interface Reordering {
  range: Range;
  pieces: (string | Range)[];
}

function skipSpaces(text: string, from: number, step: 1 | -1): number {
  let position = from;
  while (/[ \t]/.test(text[step > 0 ? position : position - 1] ?? '')) position += step;
  return position;
}

/** Puts each entry in its place, and adds a line break where its comments would otherwise meet a neighbour. */
export function reorder(file: LintedFile, { entries, sources }: Disorder, slots: readonly Slot[]): Reordering {
  const { text } = file.sourceCode;
  const lineBreakFor = (source: number): string => breakLike(file, entries[source]!.loc.start.line);

  const pieces: Reordering['pieces'] = [];
  let start: number | undefined;
  let position = 0;
  const replace = (range: Range, piece: string | Range): void => {
    if (start === undefined) start = range[0];
    else if (position < range[0]) pieces.push([position, range[0]]);
    pieces.push(piece);
    position = range[1];
  };

  let lastBreakAt = -1;
  sources.forEach((source, place) => {
    if (source === place) return;
    const slot = slots[place]!;
    const { above, body, tail } = slots[source]!;
    if (!isEmpty(above) && !slot.startsLine && lastBreakAt !== slot.above[0]) {
      replace([skipSpaces(text, slot.above[0], -1), slot.above[0]], lineBreakFor(source));
    }
    if (!isEmpty(above) || !isEmpty(slot.above)) replace(slot.above, above);
    replace(slot.body, body);
    if (!isEmpty(tail)) {
      replace([slot.tail[0], skipSpaces(text, slot.tail[1], 1)], tail);
      if (slot.endsLine) return;
      pieces.push(lineBreakFor(source));
      lastBreakAt = position;
    } else if (!isEmpty(slot.tail)) {
      replace(slot.tail, '');
    }
  });
  return { range: [start!, position], pieces };
}

/** `inner` are edits inside the entries, in source order. */
export function editOf(source: string, { range, pieces }: Reordering, inner: readonly TextEdit[] = []): TextEdit {
  let text = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') text += piece;
    else
      text += inner.length > 0 ? applyEdits(source, startingIn(inner, piece), piece) : source.slice(piece[0], piece[1]);
  }
  return { range, text };
}

/** Each edit also does the work of those inside it, since ESLint would apply one level a pass and stop after ten. */
export function nestedEdits(source: string, reorderings: readonly Reordering[]): Map<Reordering, TextEdit> {
  const edits = new Map<Reordering, TextEdit>();
  const outermost: TextEdit[] = [];
  for (const reordering of reorderings.toSorted((a, b) => b.range[0] - a.range[0])) {
    const inner: TextEdit[] = [];
    while (outermost.length > 0 && outermost.at(-1)!.range[0] < reordering.range[1]) inner.push(outermost.pop()!);
    const edit = editOf(source, reordering, inner);
    outermost.push(edit);
    edits.set(reordering, edit);
  }
  return edits;
}
