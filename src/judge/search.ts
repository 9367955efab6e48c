import type { Entry } from './brief.js';
import type { Suspects } from './suspects.js';

/** Does the fault show with `kept` applied and the rest of `pool` left out? A copy of its file may answer, or its place. */
export interface Question {
  pool: readonly Entry[];
  kept: readonly Entry[];
  by: 'copy' | 'place' | 'whole check';
}

/** The guilty, or `old` for a fault that needs none of the suspects, or `unexplained` for one that does not show again. */
export type Finding = readonly Entry[] | 'old' | 'unexplained';

export type Search<Result = Finding> = Generator<Question[], Result, boolean[]>;

const COPIES_A_STEP = 8;
const WIDENING = 8;

function split(items: readonly Entry[], most: number): Entry[][] {
  const size = Math.ceil(items.length / most);
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

/** Applies ever more of the pool, the likeliest last, and blames the one with which the fault comes. */
function* lastCause(pool: readonly Entry[], by: Question['by']): Search<Entry[]> {
  let [innocent, open]: [Entry[], Entry[]] = [[], pool.toReversed()];
  while (open.length > 1) {
    const parts = split(open, by === 'copy' ? COPIES_A_STEP : 2);
    const shown = yield parts
      .slice(1)
      .map((_, index) => ({ pool, kept: [...innocent, ...parts.slice(0, index + 1).flat()], by }));
    const first = [...shown, true].indexOf(true);
    [innocent, open] = [[...innocent, ...parts.slice(0, first).flat()], parts[first]!];
  }
  return open;
}

/** Tries each suspect alone, which finds many causes at once. Undefined if copies show the fault always, or never. */
function* amongCopies(pool: readonly Entry[]): Search<Entry[] | undefined> {
  for (let open = pool; ;) {
    const parts = split(open, COPIES_A_STEP);
    const [withNone, withAll, ...alone] = yield [[], open, ...parts].map((kept) => ({ pool, kept, by: 'copy' }));
    if (withNone || !withAll) return undefined;
    const guilty = parts.filter((_, index) => alone[index]);
    if (guilty.length === 0) return yield* lastCause(pool, 'copy');
    if (guilty.flat().length <= guilty.length) return guilty.flat();
    open = guilty[0]!;
  }
}

/** Copies serve a fault that goes with the edits of its own file. In place, it leaves out ever more of the likeliest. */
export function* search(isOwn: boolean, { linked, inFile, ranked: rank }: Suspects): Search {
  for (const pool of isOwn ? [linked, inFile.length > linked.length ? inFile : []] : []) {
    // In one order, so that the searches of a file ask the same.
    const guilty = pool.length > 0 && (yield* amongCopies(pool.toSorted((a, b) => b.span[0] - a.span[0])));
    if (guilty) return guilty;
  }
  const ranked = rank();
  for (const by of ['place', 'whole check'] as const) {
    const [shows] = yield [{ pool: ranked, kept: ranked, by }];
    if (!shows) continue;
    for (let width = WIDENING; ; width *= WIDENING) {
      const pool = ranked.slice(0, width);
      const [remains] = yield [{ pool, kept: [], by }];
      if (!remains) return pool.length > 0 ? yield* lastCause(pool, by) : 'unexplained';
      if (width >= ranked.length) return 'old';
    }
  }
  return 'unexplained';
}
