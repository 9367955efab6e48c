import type { TSESTree } from '@typescript-eslint/utils';
import { contains, type Range } from '../basics/ranges.js';
import type { LintedFile } from '../source/linted-file.js';
import type { Disorder } from './disorder.js';

type Item = TSESTree.Node | TSESTree.Token;

/** The text of an entry that moves, in three parts. Commas, holes and blank lines lie between the parts and stay. */
export interface Slot {
  /** Comments on the lines above, up to the first token of the entry's line. */
  above: Range;
  /** The entry with its parentheses and the comments that share its side of the commas. */
  body: Range;
  /** Comments that end the entry's line, with the space before them. */
  tail: Range;
  startsLine: boolean;
  endsLine: boolean;
}

export interface Layout {
  slots: Slot[];
  /** The comments in and around the run that are neither inside an entry nor directly above one. */
  sideComments: TSESTree.Token[];
}

const REGION_DIRECTIVE =
  /^\s*(?:(?:es|ox)lint-(?:dis|en)able(?:\s|$)|(?:[cv]8 ignore |(?:prettier|biome)-ignore-)(?:start|stop|end))/;

/** Whether a comment opens or closes a stretch of code for some tool, and so belongs to no entry. */
export const isRegionDirective = ({ value }: { value: string }): boolean => REGION_DIRECTIVE.test(value);

const isComment = (item: Item): item is TSESTree.Comment => item.type === 'Line' || item.type === 'Block';
const isPunctuator = (item: Item, value: string): boolean => item.type === 'Punctuator' && item.value === value;
const linesBetween = (left: Item, right: Item): number => right.loc.start.line - left.loc.end.line;

function itemsFromTo({ sourceCode }: LintedFile, left: Item, right: Item): Item[] {
  return [left, ...sourceCode.getTokensBetween(left, right, { includeComments: true }), right];
}

export function hasBlankLineBetween(file: LintedFile, left: TSESTree.Node, right: TSESTree.Node): boolean {
  if (linesBetween(left, right) < 2) return false;
  const items = itemsFromTo(file, left, right);
  return items.some((item, index) => index > 0 && linesBetween(items[index - 1]!, item) > 1);
}

/** What stands between two entries, with their outermost parentheses or the entries themselves at both ends. */
function gapBetween(file: LintedFile, left: Item, right: Item): Item[] {
  const items = itemsFromTo(file, left, right);
  const closing = items.findLastIndex((item) => isPunctuator(item, ')'));
  const opening = items.findIndex((item) => isPunctuator(item, '('));
  return items.slice(Math.max(closing, 0), opening < 0 ? undefined : opening + 1);
}

const followsOnLine = (gap: Item[], index: number): boolean => linesBetween(gap[index - 1]!, gap[index]!) === 0;

function lastCommentOnLine(gap: Item[], from: number): number {
  let last = from;
  while (isComment(gap[last + 1]!) && followsOnLine(gap, last + 1)) last++;
  return last;
}

interface Ending extends Pick<Slot, 'tail' | 'endsLine'> {
  bodyEnd: number;
}

/** How the entry before a gap ends. */
function readEnding(gap: Item[]): Ending {
  const endOf = (index: number): number => gap[index]!.range[1];
  const beside = lastCommentOnLine(gap, 0);
  if (!followsOnLine(gap, beside + 1)) return { bodyEnd: endOf(0), tail: [endOf(0), endOf(beside)], endsLine: true };
  const bodyEnd = endOf(beside);
  const comma = beside + 1;
  if (!isPunctuator(gap[comma]!, ',')) return { bodyEnd, tail: [bodyEnd, bodyEnd], endsLine: false };
  const last = lastCommentOnLine(gap, comma);
  const endsLine = !followsOnLine(gap, last + 1);
  return { bodyEnd, tail: [endOf(comma), endOf(endsLine ? last : comma)], endsLine };
}

interface Beginning extends Pick<Slot, 'above' | 'startsLine'> {
  bodyStart: number;
}

/** How the entry after a gap begins. */
function readBeginning(gap: Item[], heading: Item | undefined): Beginning {
  const startOf = (index: number): number => gap[index]!.range[0];
  let body = gap.length - 1;
  while (isComment(gap[body - 1]!) && followsOnLine(gap, body)) body--;
  const isCommaFirst = isPunctuator(gap[body - 1]!, ',') && followsOnLine(gap, body) && !followsOnLine(gap, body - 1);
  const anchor = isCommaFirst ? body - 1 : body;
  let top = anchor;
  for (let index = anchor - 1; ; index--) {
    const item = gap[index]!;
    if (!isComment(item) || item === heading || isRegionDirective(item)) break;
    if (linesBetween(item, gap[index + 1]!) > 1) break;
    if (!followsOnLine(gap, index)) top = index;
  }
  return { above: [startOf(top), startOf(anchor)], bodyStart: startOf(body), startsLine: !followsOnLine(gap, anchor) };
}

interface Border {
  ending: Ending;
  beginning: Beginning;
  sideComments: TSESTree.Token[];
}

function readBorder(file: LintedFile, left: Item, right: Item, heading?: Item): Border {
  const end = left.range[1];
  const start = right.range[0];
  const text = file.sourceCode.text.slice(end, start);
  // Most entries are set apart by nothing more, and reading their tokens would be a good part of the rules' time.
  if (/^,?\s*$/.test(text)) {
    const breaksLine = linesBetween(left, right) > 0;
    const afterComma = text.startsWith(',') ? end + 1 : end;
    return {
      ending: { bodyEnd: end, tail: [afterComma, afterComma], endsLine: breaksLine },
      beginning: { above: [start, start], bodyStart: start, startsLine: breaksLine },
      sideComments: [],
    };
  }
  const gap = gapBetween(file, left, right);
  const beginning = readBeginning(gap, heading);
  const sideComments = gap.filter(isComment).filter(({ range }) => !contains(beginning.above, range));
  return { ending: readEnding(gap), beginning, sideComments };
}

export function layoutOf(file: LintedFile, { literal, entries, previous, next }: Disorder, heading?: Item): Layout {
  const { sourceCode } = file;
  const last = next ?? sourceCode.getLastToken(literal)!;
  let before = readBorder(file, previous ?? sourceCode.getFirstToken(literal)!, entries[0]!, heading);
  const { sideComments } = before;
  const slots = entries.map((entry, index): Slot => {
    const { above, bodyStart, startsLine } = before.beginning;
    before = readBorder(file, entry, entries[index + 1] ?? last);
    before.sideComments.forEach((comment) => sideComments.push(comment));
    const { bodyEnd, tail, endsLine } = before.ending;
    return { above, body: [bodyStart, bodyEnd], tail, startsLine, endsLine };
  });
  return { slots, sideComments };
}

export const isEmpty = (range: Range): boolean => range[0] === range[1];

export const spanOfSlots = (slots: readonly Slot[]): Range => [slots[0]!.above[0], slots.at(-1)!.tail[1]];
