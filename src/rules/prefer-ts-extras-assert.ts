import { tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { needsCompiler, worstOf } from '../fixes/verdict.js';
import { assertionFor, isConstructionOf, thrownValueOf } from '../ts-extras/guarded-throws.js';

export default createRewriteRule({
  name: 'prefer-ts-extras-assert',
  id: 'R127',
  description: 'Prefer `assert` from ts-extras over throwing an `Error` when a condition is false',
  tier: 'all',
  visit: (file, report) => ({
    IfStatement(node) {
      const { test } = node;
      const thrown = test.type === 'UnaryExpression' && test.operator === '!' && thrownValueOf(node);
      if (!thrown || !isConstructionOf(file, thrown, 'Error') || thrown.arguments.length > 1) return;
      const { code, verdict } = assertionFor(file, tsExtras('assert'), 'Error', test.argument, node);
      const isConstant = test.argument.type === 'Literal';
      report({
        node,
        highlight: test,
        replacement: '`assert`',
        original: 'a guarded throw',
        verdict: isConstant ? worstOf(verdict, needsCompiler('the compiler may find other code unreachable')) : verdict,
        code,
        // Between a proven rewrite by a more specific assertion and an unproven one.
        priority: verdict.kind === 'proven' ? 1 : -1,
      });
    },
  }),
});
