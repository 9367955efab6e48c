import type { TSESTree } from '@typescript-eslint/utils';
import { compareValues, type Compare } from './order.js';

export type ListLiteral = TSESTree.ObjectExpression | TSESTree.ArrayExpression;

export interface Sortable<Key> {
  /** Among the literal's entries. */
  index: number;
  key: Key;
}

/** An unsorted group, cut down to the run from the first entry that moves to the last. */
export interface Disorder<Entry extends TSESTree.Node = TSESTree.Node> {
  literal: ListLiteral;
  /** All that are compared with each other. */
  group: Entry[];
  entries: Entry[];
  /** For each place in the run, the index in `entries` of the one that belongs there. */
  sources: number[];
  /** The entries on both sides of the run. */
  previous: TSESTree.Node | undefined;
  next: TSESTree.Node | undefined;
  /** The entries that should come before the one they follow. */
  misplaced: Entry[];
  /** The entry that the first misplaced one should come before. */
  overtaken: Entry;
}

export type KeyDisorder = Disorder<TSESTree.Property>;

/** Sorts a group of a literal's entries among their own places. Equal keys keep their order. */
export function findDisorder<Key, Entry extends TSESTree.Node>(
  literal: ListLiteral,
  allEntries: readonly TSESTree.Node[],
  group: readonly Sortable<Key>[],
  compare: Compare<Key>,
): Disorder<Entry> | undefined {
  const descents: number[] = [];
  for (let place = 1; place < group.length; place++) {
    if (compare(group[place - 1]!.key, group[place]!.key) > 0) descents.push(place);
  }
  if (descents.length === 0) return undefined;

  const sorted = group.toSorted((left, right) => compare(left.key, right.key));
  const moved = group.filter((member, place) => member !== sorted[place]);
  const first = moved[0]!.index;
  const end = moved.at(-1)!.index + 1;
  const entries = allEntries.slice(first, end) as Entry[];
  const sources = entries.map((_, index) => index);
  group.forEach((member, place) => {
    if (member !== sorted[place]) sources[member.index - first] = sorted[place]!.index - first;
  });
  const entryAt = (place: number): Entry => allEntries[group[place]!.index] as Entry;
  return {
    literal,
    group: group.map((_, place) => entryAt(place)),
    entries,
    sources,
    previous: allEntries[first - 1],
    next: allEntries[end],
    misplaced: descents.map(entryAt),
    overtaken: entryAt(descents[0]! - 1),
  };
}

/** Two entries, one of each kind and as they stand now, that sorting would swap. The tests get an index into `entries`. */
export function swappedPair<Entry extends TSESTree.Node>(
  { entries, sources }: Disorder<Entry>,
  isOneKind: (index: number) => boolean,
  isOtherKind: (index: number) => boolean = () => true,
): Entry[] | undefined {
  let lastOfOne = -1;
  let lastOfOther = -1;
  for (const source of sources) {
    const isOne = isOneKind(source);
    const isOther = isOtherKind(source);
    const later = Math.max(isOne ? lastOfOther : -1, isOther ? lastOfOne : -1);
    if (later > source) return [entries[source]!, entries[later]!];
    if (isOne) lastOfOne = Math.max(lastOfOne, source);
    if (isOther) lastOfOther = Math.max(lastOfOther, source);
  }
  return undefined;
}

/**
 * Two entries that sorting would swap, of which the stem of one starts with that of the other, and which pass the test.
 * It gets two indexes into `entries`, that of the shorter stem first. An entry without a stem has no rival.
 */
export function swappedRivals<Entry extends TSESTree.Node>(
  { entries, sources }: Disorder<Entry>,
  stems: readonly (string | undefined)[],
  areRivals: (one: number, other: number) => boolean,
): Entry[] | undefined {
  const byStem = sources
    .flatMap((index, place) => (stems[index] === undefined ? [] : { index, place, stem: stems[index] }))
    .sort((left, right) => compareValues(left.stem, right.stem));
  for (const [at, { index, place, stem }] of byStem.entries()) {
    for (let next = at + 1, other; (other = byStem[next])?.stem.startsWith(stem); next++) {
      if (index < other.index === place < other.place || !areRivals(index, other.index)) continue;
      return [entries[Math.min(index, other.index)]!, entries[Math.max(index, other.index)]!];
    }
  }
  return undefined;
}
