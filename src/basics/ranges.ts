export type Range = readonly [start: number, end: number];

export function contains(outer: Range, inner: Range): boolean {
  return outer[0] <= inner[0] && inner[1] <= outer[1];
}

export function overlap(a: Range, b: Range): boolean {
  return a[0] < b[1] && b[0] < a[1];
}

/** The first index at which `isPast` holds, in a list where it holds for all later items too. */
export function firstIndexWhere<Item>(items: readonly Item[], isPast: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The items that start inside a range, from a list in source order. */
export function startingIn<Item extends { range: Range }>(items: readonly Item[], [start, end]: Range): Item[] {
  return items.slice(
    firstIndexWhere(items, (item) => item.range[0] >= start),
    firstIndexWhere(items, (item) => item.range[0] >= end),
  );
}

/** The parts of `whole` that lie in none of `parts`. */
export function gapsBetween(whole: Range, parts: readonly Range[]): Range[] {
  const gaps: Range[] = [];
  let position = whole[0];
  for (const [start, end] of parts.toSorted((a, b) => a[0] - b[0])) {
    if (start > position && position < whole[1]) gaps.push([position, Math.min(start, whole[1])]);
    position = Math.max(position, end);
  }
  if (position < whole[1]) gaps.push([position, whole[1]]);
  return gaps;
}
