import type { TSESTree } from '@typescript-eslint/utils';
import { needsReview, PROVEN, type Verdict } from '../fixes/verdict.js';

/** A chain of this many calls reads better from left to right. */
const SEVERAL = 3;

function innerLink(node: TSESTree.Node): TSESTree.Node | undefined {
  if (node.type === 'CallExpression') return node.callee;
  if (node.type === 'MemberExpression') return node.object;
  return node.type === 'TSNonNullExpression' || node.type === 'ChainExpression' ? node.expression : undefined;
}

function callsAlong(
  first: TSESTree.Node | undefined,
  next: (link: TSESTree.Node) => TSESTree.Node | undefined,
): number {
  let count = 0;
  for (let link = first; link && count < SEVERAL; link = next(link)) count += Number(link.type === 'CallExpression');
  return count;
}

const outerLink = (link: TSESTree.Node): TSESTree.Node | undefined =>
  innerLink(link.parent!) === link ? link.parent : undefined;

/** For a link whose receiver moves into a helper's parentheses. */
export function chainVerdict(link: TSESTree.Node, receiver: TSESTree.Node): Verdict {
  const before = callsAlong(receiver, innerLink);
  if (before === 0) return PROVEN;
  const member = receiver.parent as TSESTree.MemberExpression;
  const isStacked = member.property.loc.start.line > receiver.loc.end.line;
  const isLong = before + 1 + callsAlong(outerLink(link), outerLink) >= SEVERAL;
  return isLong || isStacked ? needsReview('it would turn the chain of calls inside out') : PROVEN;
}
