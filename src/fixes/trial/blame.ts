import { firstIndexWhere } from '../../basics/ranges.js';

/** Those of the errors that remain when these suspects are left out. Each call is a compiler run. */
export type Probe<Suspect, Fault> = (leftOut: ReadonlySet<Suspect>, faults: readonly Fault[]) => ReadonlySet<Fault>;

export interface Blame<Suspect, Fault> {
  guilty: Map<Suspect, Fault>;
  /** Those that remain even without any of their suspects. */
  unexplained: Fault[];
}

const WIDENING = 8;

/** Leaves out the likeliest suspect of each fault, then ever more, until the faults are gone. */
function surround<Suspect, Fault>(
  suspectsOf: ReadonlyMap<Fault, readonly Suspect[]>,
  probe: Probe<Suspect, Fault>,
): { pool: Set<Suspect>; unexplained: Fault[] } {
  const pool = new Set<Suspect>();
  const unexplained = [...suspectsOf.keys()].filter((fault) => suspectsOf.get(fault)!.length === 0);
  let open = unexplained.length > 0 ? [] : [...suspectsOf.keys()];
  for (let width = 1; open.length > 0; width *= WIDENING) {
    for (const fault of open) for (const suspect of suspectsOf.get(fault)!.slice(0, width)) pool.add(suspect);
    const remaining = [...probe(pool, open)];
    open = remaining.filter((fault) => suspectsOf.get(fault)!.length > width);
    unexplained.push(...remaining.filter((fault) => !open.includes(fault)));
  }
  return { pool, unexplained };
}

function bitCount(value: number): number {
  return value.toString(2).replaceAll('0', '').length;
}

/** Different bit patterns with equally many ones, so that none is the union or the intersection of others. */
function balancedPatterns(count: number): { length: number; patterns: number[] } {
  for (let length = 0; ; length++) {
    const all = Array.from({ length: 2 ** length }, (_, pattern) => pattern);
    const patterns = all.filter((pattern) => bitCount(pattern) === length >> 1);
    if (patterns.length >= count) return { length, patterns };
  }
}

/**
 * Bisects for all faults at once. Each probe keeps another half of the pool, and a suspect's pattern says in which
 * probes it is kept. A fault that comes and goes in just that pattern has this suspect as its one cause in the pool.
 */
function matchPatterns<Suspect, Fault>(
  pool: readonly Suspect[],
  faults: readonly Fault[],
  probe: Probe<Suspect, Fault>,
): Map<Suspect, Fault> {
  const { length, patterns } = balancedPatterns(pool.length);
  const seen = new Map(faults.map((fault) => [fault, 0]));
  for (let bit = 1; bit < 2 ** length; bit *= 2) {
    const leftOut = new Set(pool.filter((_, index) => (patterns[index]! & bit) === 0));
    for (const fault of probe(leftOut, faults)) seen.set(fault, seen.get(fault)! | bit);
  }
  const guilty = new Map<Suspect, Fault>();
  for (const [fault, pattern] of seen) {
    const suspect = pool[patterns.indexOf(pattern)];
    if (suspect !== undefined && !guilty.has(suspect)) guilty.set(suspect, fault);
  }
  return guilty;
}

/** For a fault with several causes: leaves out ever more suspects, and blames the one whose going ends it. */
function bisect<Suspect, Fault>(ranked: readonly Suspect[], fault: Fault, probe: Probe<Suspect, Fault>): Suspect {
  const lengths = Array.from({ length: ranked.length - 1 }, (_, index) => index + 1);
  return ranked[firstIndexWhere(lengths, (length) => probe(new Set(ranked.slice(0, length)), [fault]).size === 0)]!;
}

/** Finds a cause for at least one fault, and mostly for all, in a number of probes that grows like a logarithm. */
export function blame<Suspect, Fault>(
  suspectsOf: ReadonlyMap<Fault, readonly Suspect[]>,
  probe: Probe<Suspect, Fault>,
): Blame<Suspect, Fault> {
  const { pool, unexplained } = surround(suspectsOf, probe);
  if (unexplained.length > 0) {
    // The search for these has drawn all their suspects into the pool.
    const rest = blame(new Map([...suspectsOf].filter(([fault]) => !unexplained.includes(fault))), probe);
    return { guilty: rest.guilty, unexplained: [...unexplained, ...rest.unexplained] };
  }
  const faults = [...suspectsOf.keys()];
  const guilty = matchPatterns([...pool], faults, probe);
  const [first] = faults;
  if (guilty.size === 0 && first !== undefined) {
    const ranked = new Set([...suspectsOf.get(first)!.filter((suspect) => pool.has(suspect)), ...pool]);
    guilty.set(bisect([...ranked], first, probe), first);
  }
  return { guilty, unexplained };
}
