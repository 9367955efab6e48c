import { code, tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { TRIABLE, worstOf } from '../fixes/verdict.js';
import { quoted } from '../source/quotation.js';
import { isLiteral, mayShortCircuit, memberName } from '../source/syntax.js';
import { chainVerdict } from '../ts-extras/chains.js';
import { arrayTypeOf } from '../ts-extras/expression-types.js';

export default createRewriteRule({
  name: 'prefer-ts-extras-is-empty',
  id: 'R016',
  description: 'Prefer `isEmpty` from ts-extras over `array.length === 0`',
  gain: 'the name says what is tested',
  tier: 'all',
  topic: 'ts-extras/type-guards',
  requiresTypeChecking: true,
  visit: (file, report) => ({
    BinaryExpression(node) {
      if (!file.types || (node.operator !== '===' && node.operator !== '==')) return;
      const length = isLiteral(node.right, 0) ? node.left : isLiteral(node.left, 0) ? node.right : undefined;
      if (length?.type !== 'MemberExpression' || memberName(length) !== 'length' || mayShortCircuit(length)) return;
      if (!arrayTypeOf(file.types, length.object)) return;
      report({
        node,
        replacement: '`isEmpty`',
        original: quoted(file, node, '`array.length === 0`'),
        verdict: worstOf(TRIABLE, chainVerdict(length, length.object)),
        code: code`${tsExtras('isEmpty', '0.16.1')}(${length.object})`,
      });
    },
  }),
});
