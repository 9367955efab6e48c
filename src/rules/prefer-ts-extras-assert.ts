import { tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { identicalIf, mayBeAutofix, worstOf } from '../fixes/verdict.js';
import { quoted } from '../source/quotation.js';
import { someDescendant } from '../source/syntax.js';
import { assertionFor, isConstructionOf, thrownValueOf } from '../ts-extras/guarded-throws.js';

export default createRewriteRule({
  name: 'prefer-ts-extras-assert',
  id: 'R127',
  description: 'Prefer `assert` from ts-extras over throwing an `Error` when a condition is false',
  gain: 'one call checks and narrows',
  tier: 'all',
  topic: 'ts-extras/type-guards',
  visit: (file, report) => ({
    IfStatement(node) {
      const { test } = node;
      const thrown = test.type === 'UnaryExpression' && test.operator === '!' && thrownValueOf(node);
      if (!thrown || !isConstructionOf(file, thrown, 'Error') || thrown.arguments.length > 1) return;
      const { code, verdict } = assertionFor(file, tsExtras('assert'), 'Error', test.argument, node);
      // As an argument, an optional call no longer narrows its receiver.
      const narrowsAlike =
        test.argument.type !== 'Literal' &&
        !someDescendant(file, test.argument, ({ type }) => type === 'ChainExpression');
      report({
        node,
        highlight: test,
        replacement: '`assert`',
        original: `a throw guarded by ${quoted(file, test, 'a condition')}`,
        verdict: worstOf(verdict, identicalIf(narrowsAlike, 'the call may narrow in another way')),
        code,
        // Between an autofix by a more specific assertion and its suggestion.
        priority: mayBeAutofix(verdict) ? 1 : -1,
      });
    },
  }),
});
