import type * as Regexpp from '@eslint-community/regexpp';
import { takesCharacter, treeOf, type ExpressionNode } from './expression-tree.js';

const QUICK_STEPS = 5e6;

/** Whether each round of a loop starts or ends at a separator, as in `(?:-[a-z]+)*`, so that rounds cannot overlap. */
function isSeparated({ element }: Regexpp.AST.Quantifier, flags: string): boolean {
  const [body, ...others] = 'alternatives' in element ? element.alternatives : [];
  if (body?.elements.length !== 2 || others.length > 0) return false;
  const separator = body.elements.find((part) => part.type === 'Character');
  const run = body.elements.find((part) => part.type === 'Quantifier')?.element;
  if (!separator || !run?.type.startsWith('Character')) return false;
  return !takesCharacter(run, flags, String.fromCodePoint(separator.value));
}

/** Given the length of a text, an upper bound on the ways to match a part of the expression from one position. */
function waysThrough(node: ExpressionNode, flags: string): (length: number) => number {
  if ('alternatives' in node) {
    const parts = node.alternatives.map((part) => waysThrough(part, flags));
    return (length) => parts.reduce((sum, ways) => sum + ways(length), 0);
  }
  if (node.type === 'Alternative') {
    const parts = node.elements.map((part) => waysThrough(part, flags));
    return (length) => parts.reduce((product, ways) => product * ways(length), 1);
  }
  if (node.type !== 'Quantifier') return () => 1;
  // Rounds that match nothing still have to be made.
  if (!node.element.type.startsWith('Character') && node.min > 64) return () => Infinity;
  if (isSeparated(node, flags)) return (length) => 2 * length + 1;
  const round = waysThrough(node.element, flags);
  return (length) =>
    round(length) ** Math.min(node.max, node.min + length) * (Math.min(node.max - node.min, length) + 1);
}

/** Tells the values that an expression is sure to be done with at once. A watchdog costs a thread for each match. */
export function quicknessOf(expression: RegExp): (value: string) => boolean {
  const tree = treeOf(expression);
  if (!tree) return () => false;
  const ways = waysThrough(tree, expression.flags);
  return ({ length }) => ways(length) * (length + 1) ** 2 <= QUICK_STEPS;
}
