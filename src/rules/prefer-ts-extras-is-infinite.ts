import type { TSESTree } from '@typescript-eslint/utils';
import { ts } from '../compiler/typescript.js';
import { code, tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { provenIf, worstOf } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { isGlobal } from '../source/scope.js';
import { memberName } from '../source/syntax.js';
import { discriminatesNothing, negated, UNKNOWN_NARROWING } from '../ts-extras/flow/narrowing.js';
import { readSameValue } from '../ts-extras/flow/references.js';
import { NARROWER, SAME } from '../ts-extras/flow/type-change.js';
import { narrowingVerdict } from '../ts-extras/proofs.js';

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
            const isNumber = file.types && file.types.typeOf(subject!).flags & ts.TypeFlags.Number;
            const narrowing = isNumber ? { whenTrue: NARROWER, whenFalse: SAME } : UNKNOWN_NARROWING;
            report({
              node,
              replacement: '`isInfinite`',
              original: 'two comparisons',
              verdict: worstOf(
                narrowingVerdict(file, node, subject!, isNegated ? negated(narrowing) : narrowing),
                provenIf(
                  discriminatesNothing(file, node, subject!),
                  'the comparisons also narrow the object that the value comes from',
                ),
              ),
              code: code`${isNegated ? '!' : ''}${tsExtras('isInfinite', '0.16.1')}(${subject!})`,
            });
          },
        }
      : {},
});
