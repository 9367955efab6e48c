import type { Limit, Matcher } from './matcher.js';

/** Decimal steps such as 0.1 have no exact binary form, so a quotient may miss a whole number by a few last bits. */
function inSteps(value: number, size: number): number {
  const quotient = value / size;
  const whole = Math.round(quotient);
  const isExact = Number.isInteger(size);
  return !isExact && Math.abs(quotient - whole) <= 4 * Number.EPSILON * Math.abs(whole) ? whole : quotient;
}

const TESTS: Record<Limit['kind'], (value: number, bound: number) => boolean> = {
  minimum: (value, bound) => value >= bound,
  maximum: (value, bound) => value <= bound,
  exclusiveMinimum: (value, bound) => value > bound,
  exclusiveMaximum: (value, bound) => value < bound,
  multipleOf: (value, bound) => Number.isInteger(inSteps(value, bound)),
};

export const isLimitKind = (name: unknown): name is Limit['kind'] => Object.hasOwn(TESTS, String(name));

function numberMatcher(label: string, test: (value: number) => boolean): Matcher {
  return { label, takesNumbers: true, test: (text) => test(Number(text)), isQuick: () => true };
}

export function limitMatcher(kind: Limit['kind'], bound: number, label = `${kind} ${bound}`): Matcher {
  return { ...numberMatcher(label, (value) => TESTS[kind](value, bound)), limit: { kind, bound } };
}

/** For `int32`, `uint8` and the like. */
export function integerFormat(name: string): Matcher | undefined {
  const [, unsigned, bits] = /^(u?)int(8|16|32|64)$/.exec(name) ?? [];
  if (!bits) return undefined;
  const end = 2 ** (Number(bits) - (unsigned ? 0 : 1));
  return numberMatcher(name, (value) => Number.isInteger(value) && value >= (unsigned ? 0 : -end) && value <= end - 1);
}

const MOST_TRIES = 1000;

/** False only where no number is within all the limits. */
export function canBeMet(limits: readonly Limit[]): boolean {
  const bounds = (kinds: RegExp): number[] => limits.filter(({ kind }) => kinds.test(kind)).map(({ bound }) => bound);
  const [low, high] = [Math.max(...bounds(/minimum/i)), Math.min(...bounds(/maximum/i))];
  const size = Math.max(...bounds(/multipleOf/));
  const meets = (value: number): boolean => limits.every(({ kind, bound }) => TESTS[kind](value, bound));
  if (low >= high || size < 0) return low < high || meets(low);
  const [first, last] = [Math.ceil(inSteps(low, size)), Math.floor(inSteps(high, size))];
  if (last - first > MOST_TRIES) return true;
  const multiples = Array.from({ length: last - first + 1 }, (_, index) => (first + index) * size);
  return [low, high, ...multiples].some(meets);
}

/** The number that a word in a comment spells. */
export function numberIn(text: string): number | undefined {
  const value = /\d|Infinity/.test(text) ? Number(text.replaceAll(/(?<=\d)_(?=\d)/g, '')) : NaN;
  return Number.isNaN(value) ? undefined : value;
}
