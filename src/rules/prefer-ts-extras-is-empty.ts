import { ts } from '../compiler/typescript.js';
import { code, tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { worstOf } from '../fixes/verdict.js';
import { isLiteral, mayShortCircuit, memberName } from '../source/syntax.js';
import { arrayTypeOf, isGeneric, type ArrayType } from '../ts-extras/expression-types.js';
import { UNKNOWN_NARROWING, type Narrowing } from '../ts-extras/flow/narrowing.js';
import { SAME, UNUSABLE } from '../ts-extras/flow/type-change.js';
import { narrowingVerdict, operandVerdict } from '../ts-extras/proofs.js';

/** The guard holds only arrays of `never` to be empty, so any other array is `never` where it is true. */
function narrowingOf({ isPlain, type, elements }: ArrayType): Narrowing {
  const mayHoldNever = elements.some(
    (element) => element.flags & ts.TypeFlags.Never || (type.isUnion() && isGeneric(element)),
  );
  return isPlain && !mayHoldNever ? { whenTrue: UNUSABLE, whenFalse: SAME } : UNKNOWN_NARROWING;
}

export default createRewriteRule({
  name: 'prefer-ts-extras-is-empty',
  id: 'R016',
  description: 'Prefer `isEmpty` from ts-extras over `array.length === 0`',
  tier: 'all',
  topic: 'ts-extras/type-guards',
  requiresTypeChecking: true,
  visit: (file, report) => ({
    BinaryExpression(node) {
      if (!file.types || (node.operator !== '===' && node.operator !== '==')) return;
      const length = isLiteral(node.right, 0) ? node.left : isLiteral(node.left, 0) ? node.right : undefined;
      if (length?.type !== 'MemberExpression' || memberName(length) !== 'length' || mayShortCircuit(length)) return;
      const array = arrayTypeOf(file.types, length.object);
      if (!array) return;
      report({
        node,
        replacement: '`isEmpty`',
        original: '`array.length === 0`',
        verdict: worstOf(
          narrowingVerdict(file, node, length.object, narrowingOf(array)),
          operandVerdict(file, length.object),
        ),
        code: code`${tsExtras('isEmpty', '0.16.1')}(${length.object})`,
      });
    },
  }),
});
