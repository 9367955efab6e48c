import type { TSESTree } from '@typescript-eslint/utils';
import { code, tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { worstOf } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { isLiteral, memberName } from '../source/syntax.js';
import { arrayTypeOf, hasFixedLength } from '../ts-extras/expression-types.js';
import { readSameValue } from '../ts-extras/flow/references.js';
import { NARROWER } from '../ts-extras/flow/type-change.js';
import { elementOrUndefined, isPlainIndexRead } from '../ts-extras/index-reads.js';
import { operandVerdict, resultVerdict } from '../ts-extras/proofs.js';

function readsLastIndex(file: LintedFile, { object, property: index }: TSESTree.MemberExpression): boolean {
  if (index.type !== 'BinaryExpression' || index.operator !== '-' || !isLiteral(index.right, 1)) return false;
  const { left } = index;
  return left.type === 'MemberExpression' && memberName(left) === 'length' && readSameValue(file, object, left.object);
}

export default createRewriteRule({
  name: 'prefer-ts-extras-array-last',
  id: 'R009',
  description: 'Prefer `arrayLast` from ts-extras over reading `array[array.length - 1]`',
  tier: 'strict',
  requiresTypeChecking: true,
  visit: (file, report) => ({
    MemberExpression(node) {
      const { types } = file;
      if (!types || !readsLastIndex(file, node) || !isPlainIndexRead(node)) return;
      const array = arrayTypeOf(types, node.object);
      if (!array) return;
      const hasLast = hasFixedLength(types, array.type) && array.type.getProperty('0');
      const change = hasLast ? NARROWER : elementOrUndefined(types, node, array);
      report({
        node,
        replacement: '`arrayLast`',
        original: '`array[array.length - 1]`',
        verdict: worstOf(resultVerdict(file, node, change), operandVerdict(file, node.object)),
        code: code`${tsExtras('arrayLast')}(${node.object})`,
      });
    },
  }),
});
