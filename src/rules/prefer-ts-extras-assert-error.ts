import { tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { changesBehaviour, worstOf } from '../fixes/verdict.js';
import { quoted } from '../source/quotation.js';
import { isGlobal } from '../source/scope.js';
import { assertionFor, thrownValueOf } from '../ts-extras/guarded-throws.js';

export default createRewriteRule({
  name: 'prefer-ts-extras-assert-error',
  id: 'R012',
  description: 'Prefer `assertError` from ts-extras over a throw guarded by `instanceof Error`',
  gain: 'one call checks and narrows',
  tier: 'strict',
  topic: 'ts-extras/type-guards',
  autofixes: false,
  visit: (file, report) => ({
    IfStatement(node) {
      const check = node.test.type === 'UnaryExpression' && node.test.operator === '!' ? node.test.argument : undefined;
      if (
        check?.type !== 'BinaryExpression' ||
        check.operator !== 'instanceof' ||
        !isGlobal(file, check.right, 'Error')
      )
        return;
      const thrown = thrownValueOf(node);
      if (!thrown) return;
      const { code, verdict } = assertionFor(file, tsExtras('assertError', '1.3.0'), 'TypeError', check.left, node);
      report({
        node,
        highlight: node.test,
        replacement: '`assertError`',
        original: `a throw guarded by ${quoted(file, node.test, '`instanceof Error`')}`,
        verdict: worstOf(verdict, changesBehaviour('it also lets errors from other realms pass')),
        code,
      });
    },
  }),
});
