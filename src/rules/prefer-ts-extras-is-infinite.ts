import type { TSESTree } from '@typescript-eslint/utils';
import { code, tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { TRIABLE } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { quoted } from '../source/quotation.js';
import { isGlobal } from '../source/scope.js';
import { memberName } from '../source/syntax.js';
import { readSameValue } from '../ts-extras/references.js';

/** 1 or -1 for the two infinities, and 0 for anything else. */
function infinitySign(file: LintedFile, node: TSESTree.Node): number {
  if (node.type === 'UnaryExpression')
    return node.operator === '-' && isGlobal(file, node.argument, 'Infinity') ? -1 : 0;
  if (node.type !== 'MemberExpression') return Number(isGlobal(file, node, 'Infinity'));
  const name = isGlobal(file, node.object, 'Number') ? memberName(node) : undefined;
  return Number(name === 'POSITIVE_INFINITY') - Number(name === 'NEGATIVE_INFINITY');
}

function comparisonOf(file: LintedFile, node: TSESTree.Node, operator: string): [TSESTree.Node, number] | [] {
  if (node.type !== 'BinaryExpression' || node.operator !== operator) return [];
  const sign = infinitySign(file, node.right);
  return sign === 0 ? [node.right, infinitySign(file, node.left)] : [node.left, sign];
}

export default createRewriteRule({
  name: 'prefer-ts-extras-is-infinite',
  id: 'R019',
  description: 'Prefer `isInfinite` from ts-extras over comparing with both infinities',
  gain: 'one call tests for both infinities',
  tier: 'strict',
  topic: 'ts-extras/type-guards',
  requiresTypeChecking: true,
  visit: (file, report) =>
    /infinity/i.test(file.sourceCode.text)
      ? {
          LogicalExpression(node) {
            const isNegated = node.operator === '&&';
            const operator = isNegated ? '!==' : '===';
            const [subject, sign = 0] = comparisonOf(file, node.left, operator);
            const [other, otherSign = 0] = comparisonOf(file, node.right, operator);
            if (node.operator === '??' || sign * otherSign !== -1 || !readSameValue(file, subject!, other!)) return;
            report({
              node,
              replacement: '`isInfinite`',
              original: quoted(file, node, 'two comparisons'),
              verdict: TRIABLE,
              code: code`${isNegated ? '!' : ''}${tsExtras('isInfinite', '0.16.1')}(${subject!})`,
            });
          },
        }
      : {},
});
