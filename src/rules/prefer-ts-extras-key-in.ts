import type { TSESTree } from '@typescript-eslint/utils';
import { ts } from '../compiler/typescript.js';
import { code, tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { changesBehaviour, PROVEN, worstOf, type Verdict } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { isAny, isGeneric, isRecordLike } from '../ts-extras/expression-types.js';
import { UNKNOWN_NARROWING } from '../ts-extras/flow/narrowing.js';
import { isPlainRead } from '../ts-extras/flow/references.js';
import { deniedKeyVerdict } from '../ts-extras/key-checks.js';
import { narrowingVerdict, NEEDS_TYPES, operandVerdict } from '../ts-extras/proofs.js';

/** `in` narrows the object by a literal key, and `keyIn` narrows the key. */
function typeVerdict(file: LintedFile, node: TSESTree.BinaryExpression): Verdict {
  if (!file.types) return NEEDS_TYPES;
  const [key, object] = [file.types.typeOf(node.left), file.types.typeOf(node.right)];
  const namesOneKey = (key.flags & ts.TypeFlags.Unit) !== 0;
  // Where reads are unchecked, `in` also takes the `undefined` out of a later `object.key`.
  const { noUncheckedIndexedAccess, exactOptionalPropertyTypes } = file.types.options;
  const isDictionary =
    !object.isUnion() &&
    !isGeneric(object) &&
    key.isStringLiteral() &&
    !!object.getStringIndexType() &&
    !noUncheckedIndexedAccess &&
    !exactOptionalPropertyTypes;
  const narrowsObject = namesOneKey && !isAny(object) && !isDictionary;
  return worstOf(
    narrowsObject ? narrowingVerdict(file, node, node.right, UNKNOWN_NARROWING) : PROVEN,
    narrowingVerdict(file, node, node.left, UNKNOWN_NARROWING, node.right),
    operandVerdict(file, node.left, node.right),
  );
}

export default createRewriteRule({
  name: 'prefer-ts-extras-key-in',
  id: 'R024',
  description: 'Prefer `keyIn` from ts-extras over the `in` operator',
  tier: 'all',
  topic: 'ts-extras/type-guards',
  requiresTypeChecking: true,
  visit: (file, report) => ({
    BinaryExpression(node) {
      const { operator, left: key, right: object } = node;
      if (operator !== 'in' || key.type === 'PrivateIdentifier') return;
      if (file.types && !isRecordLike(file.types, file.types.typeOf(object))) return;
      const canSwap = key.type === 'Literal' || (isPlainRead(file, key) && isPlainRead(file, object));
      report({
        node,
        replacement: '`keyIn`',
        original: 'the `in` operator',
        verdict: worstOf(
          deniedKeyVerdict(file, key),
          canSwap ? typeVerdict(file, node) : changesBehaviour('the object would be evaluated before the key'),
        ),
        code: code`${tsExtras('keyIn')}(${object}, ${key})`,
      });
    },
  }),
});
