import type { Range } from './ranges.js';

export interface TextEdit {
  range: Range;
  text: string;
}

export function inSourceOrder<Edit extends TextEdit>(edits: readonly Edit[]): Edit[] {
  return edits.toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
}

export function spanOf(edits: readonly { range: Range }[]): Range {
  return edits.reduce<Range>(
    ([start, end], { range }) => [Math.min(start, range[0]), Math.max(end, range[1])],
    [Infinity, 0],
  );
}

/** The text of `span` after edits that lie inside it and do not overlap. */
export function applyEdits(source: string, edits: readonly TextEdit[], span: Range = [0, source.length]): string {
  let text = '';
  let position = span[0];
  for (const edit of inSourceOrder(edits)) {
    text += source.slice(position, edit.range[0]) + edit.text;
    position = edit.range[1];
  }
  return text + source.slice(position, span[1]);
}
