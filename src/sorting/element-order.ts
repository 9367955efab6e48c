import type { TSESTree } from '@typescript-eslint/utils';
import { compareValues, textOrder, type Compare, type OrderOptions } from './order.js';

export type ElementKey = string | number | bigint;

export function elementKey(literal: TSESTree.Literal, { natural }: OrderOptions): ElementKey {
  // The value of a regular expression is null where this runtime cannot compile it.
  if ('regex' in literal) return literal.raw;
  const { value } = literal;
  return natural && (typeof value === 'number' || typeof value === 'bigint') ? value : String(value);
}

/** Numbers come before texts, since comparing a number now by value and now as text would not be an order. */
export function elementOrder(options: OrderOptions): Compare<ElementKey> {
  const compareTexts = textOrder(options);
  return (left, right) => {
    if (typeof left === 'string') return typeof right === 'string' ? compareTexts(left, right) : 1;
    return typeof right === 'string' ? -1 : compareValues(left, right);
  };
}
