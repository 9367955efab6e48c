import type { TSESTree } from '@typescript-eslint/utils';
import { withoutTypeSyntax } from '../../source/syntax.js';
import { swappedPair, type Disorder } from '../disorder.js';

/** Alone, or as in `(min-width: 40em)`. */
const AMOUNT = /^(?:\D+: ?)?(-?(?:\d*\.)?\d+)(r?em|m?s|p[xtc]|[cm]m|in|ch|ex|[dls]?v(?:[hw]|min|max)|%)?\)?$/;
/** In pixels or milliseconds. */
const SIZE_OF_UNIT: Record<string, number> = { em: 16, rem: 16, s: 1000 };

/** NaN for anything but a number or a length. */
function amountOf(entry: TSESTree.Node): number {
  const value = withoutTypeSyntax(entry.type === 'Property' ? entry.value : entry);
  if (value.type === 'UnaryExpression' && value.operator === '-') return -amountOf(value.argument);
  if (value.type === 'BinaryExpression' && value.operator === '*' && value.right.type === 'Literal')
    return amountOf(value.left) * amountOf(value.right);
  if (value.type !== 'Literal') return NaN;
  const [, number, unit = ''] = AMOUNT.exec(String(value.value)) ?? [];
  return Number(number) * (SIZE_OF_UNIT[unit] ?? 1);
}

export const SCALE_REASON = 'the values rise or fall in this order, as those of a scale do';

/** Whether sorting would mix a group that is mostly amounts, which only rise or only fall, and not just by one. */
export function breaksScale(disorder: Disorder): boolean {
  const amounts = disorder.group.length < 3 ? [] : disorder.group.map(amountOf).filter(Number.isFinite);
  if (amounts.length < 3 || amounts.length * 2 <= disorder.group.length) return false;
  const steps = amounts.slice(1).map((amount, index) => amount - amounts[index]!);
  if (!steps.every((step) => step * steps[0]! > 0) || steps.every((step) => Math.abs(step) === 1)) return false;
  const isAmount = (index: number): boolean => Number.isFinite(amountOf(disorder.entries[index]!));
  return swappedPair(disorder, isAmount, isAmount) !== undefined;
}
