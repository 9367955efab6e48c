import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName } from './dependence/written-names.js';
import { compareValues, textOrder, type Compare, type OrderOptions } from './order.js';

export type ElementKey = string | number | bigint;

export function elementKey(element: TSESTree.Node, { natural }: OrderOptions): ElementKey {
  if (element.type !== 'Literal') return dottedName(element);
  // The value of a regular expression is null where this runtime cannot compile it.
  if ('regex' in element) return element.raw;
  const { value } = element;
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
