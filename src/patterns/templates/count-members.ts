import { memoize } from '../../basics/memoize.js';
import { step, withinLimits } from '../limits.js';
import type { Language } from './language.js';

/** A state of an automaton without loops. Equal states are one object, which keeps it small. */
interface State {
  id: number;
  isEnd: boolean;
  next: ReadonlyMap<string, State>;
  count: bigint;
}

/** Counting stops here, since aliases that each double the last soon give a number too long to compute. */
export const HIGHEST_COUNT = 10n ** 60n;

/** The number of ways to choose the parts. It is more than the number of members if two ways spell one string. */
export const countCombinations = memoize((language: Language): bigint => {
  if (language.kind === 'strings') return BigInt(language.values.size);
  if (language.kind === 'placeholder') return 1n;
  const counts = language.parts.map(countCombinations);
  const total = language.kind === 'either' ? counts.reduce((a, b) => a + b, 0n) : counts.reduce((a, b) => a * b, 1n);
  return total < HIGHEST_COUNT ? total : HIGHEST_COUNT;
});

function countDistinct(language: Language): bigint {
  const states = new Map<string, State>();
  const unions = new Map<string, State>();

  const state = (isEnd: boolean, next: ReadonlyMap<string, State>): State => {
    const key = JSON.stringify([isEnd, [...next].map(([symbol, { id }]) => `${id} ${symbol}`).sort()]);
    if (!states.has(key)) {
      const count = [...next.values()].reduce((sum, target) => sum + target.count, isEnd ? 1n : 0n);
      states.set(key, { id: states.size, isEnd, next, count });
    }
    return states.get(key)!;
  };
  const [none, end] = [state(false, new Map()), state(true, new Map())];

  const union = (a: State, b: State): State => {
    if (a === b || b === none) return a;
    if (a === none) return b;
    const key = `${a.id} ${b.id}`;
    if (!unions.has(key)) {
      const next = new Map(a.next);
      for (const [symbol, target] of b.next)
        next.set(
          symbol,
          step(() => union(next.get(symbol) ?? none, target)),
        );
      unions.set(key, state(a.isEnd || b.isEnd, next));
    }
    return unions.get(key)!;
  };

  const spell = (symbols: string[], tail: State): State =>
    symbols.reduceRight((rest, symbol) => state(false, new Map([[symbol, rest]])), tail);

  const before = (part: Language, tail: State): State =>
    step(() => {
      if (part.kind === 'placeholder') return spell([`\${${part.name}}`], tail);
      if (part.kind === 'strings')
        return [...part.values].map((value) => spell(value.split(''), tail)).reduce(union, none);
      if (part.kind === 'either') return part.parts.map((inner) => before(inner, tail)).reduce(union, none);
      return part.parts.reduceRight((rest, inner) => before(inner, rest), tail);
    });

  return before(language, end).count;
}

/** The number of different members, without listing them. Past the limits of the analysis, that of combinations. */
export function countMembers(language: Language): bigint {
  return withinLimits(() => countDistinct(language)) ?? countCombinations(language);
}
