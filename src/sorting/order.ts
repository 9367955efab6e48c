import type { JSONSchema } from '@typescript-eslint/utils';
import { compareEnglishAscii, PRINTABLE_ASCII } from './english-order.js';
import { compareNaturally } from './natural-order.js';

export type Direction = 'asc' | 'desc';
export type Compare<Key> = (left: Key, right: Key) => number;

export interface OrderOptions {
  caseSensitive?: boolean;
  natural?: boolean;
  locale?: string;
}

/** Fixed, so that the order does not depend on the machine. */
const DEFAULT_LOCALE = 'en';

/** The options of a sort rule: a direction, then those of the order and the rule's own. */
export function sortSchema(own: Record<string, JSONSchema.JSONSchema4>): JSONSchema.JSONSchema4[] {
  return [
    { type: 'string', enum: ['asc', 'desc'], description: 'The direction of the order.' },
    {
      type: 'object',
      additionalProperties: false,
      properties: {
        caseSensitive: { type: 'boolean', description: "If set, the order is that of ESLint's own sort-keys." },
        natural: { type: 'boolean', description: 'Compare numbers by value.' },
        locale: { type: 'string', description: 'The language of the dictionary order.' },
        ...own,
      },
    },
  ];
}

export function compareValues<Value extends string | number | bigint>(left: Value, right: Value): number {
  return left < right ? -1 : Number(left > right);
}

function isKnownLocale(locale: string): boolean {
  try {
    return Intl.Collator.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
}

const dictionaryOrders = new Map<string, Compare<string>>();

function dictionaryOrder(locale: string, numeric: boolean): Compare<string> {
  const key = `${locale} ${numeric}`;
  if (!dictionaryOrders.has(key)) {
    const isPlainEnglish = locale === 'en' && !numeric;
    let collator: Intl.Collator | undefined;
    dictionaryOrders.set(key, (left, right) => {
      if (isPlainEnglish && PRINTABLE_ASCII.test(left) && PRINTABLE_ASCII.test(right)) {
        return compareEnglishAscii(left, right);
      }
      collator ??= new Intl.Collator(locale, { numeric });
      return collator.compare(left, right) || compareValues(left, right);
    });
  }
  return dictionaryOrders.get(key)!;
}

/** The ascending order of texts. */
export function textOrder({ caseSensitive, natural = false, locale }: OrderOptions): Compare<string> {
  // Given a language that it does not know, a collator silently takes the machine's.
  if (locale !== undefined && !isKnownLocale(locale)) {
    throw new RangeError(
      `The locale option must be a language tag that this runtime can sort by, such as "en" or "sv", but is ${JSON.stringify(locale)}.`,
    );
  }
  if (caseSensitive === undefined) return dictionaryOrder(locale ?? DEFAULT_LOCALE, natural);
  const compare: Compare<string> = natural ? compareNaturally : compareValues;
  return caseSensitive ? compare : (left, right) => compare(left.toLowerCase(), right.toLowerCase());
}

export function inDirection<Key>(direction: Direction, ascending: Compare<Key>): Compare<Key> {
  return direction === 'asc' ? ascending : (left, right) => ascending(right, left);
}

/** Puts the keys of `first` ahead of all others, in the order of that list. */
export function withFirst(first: readonly string[], compare: Compare<string>): Compare<string> {
  if (first.length === 0) return compare;
  const places = new Map(first.map((key, index) => [key, index]));
  const placeOf = (key: string): number => places.get(key) ?? first.length;
  return (left, right) => placeOf(left) - placeOf(right) || compare(left, right);
}
