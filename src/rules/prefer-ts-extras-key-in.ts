import { code, tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { changesBehaviour, TRIABLE, worstOf } from '../fixes/verdict.js';
import { quoted } from '../source/quotation.js';
import { isRecordLike } from '../ts-extras/expression-types.js';
import { deniedKeyVerdict } from '../ts-extras/key-checks.js';
import { isPlainRead } from '../ts-extras/references.js';

export default createRewriteRule({
  name: 'prefer-ts-extras-key-in',
  id: 'R024',
  description: 'Prefer `keyIn` from ts-extras over the `in` operator',
  gain: 'it narrows the key to those that the object has',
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
        original: quoted(file, node, 'the `in` operator'),
        verdict: worstOf(
          deniedKeyVerdict(file, key),
          canSwap ? TRIABLE : changesBehaviour('the object would be evaluated before the key'),
        ),
        code: code`${tsExtras('keyIn')}(${object}, ${key})`,
      });
    },
  }),
});
