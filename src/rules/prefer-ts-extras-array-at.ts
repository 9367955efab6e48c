import { createRewriteRule } from '../families/rewrite-rule.js';
import { code, tsExtras } from '../fixes/code.js';
import { PROVEN } from '../fixes/verdict.js';

export default createRewriteRule({
  name: 'prefer-ts-extras-array-at',
  id: 'R001',
  description: 'Prefer `arrayAt` from ts-extras over `array.at()`',
  tier: 'recommended-type-checked',
  requiresTypeChecking: true,
  visit: ({ types }, report) => ({
    CallExpression(node) {
      const {
        callee,
        arguments: [index],
      } = node;
      if (callee.type !== 'MemberExpression' || callee.computed || callee.property.name !== 'at' || !index) return;
      if (callee.optional || !types?.checker.isArrayLikeType(types.typeOf(callee.object))) return;
      report({
        node,
        highlight: callee.property,
        replacement: '`arrayAt`',
        original: '`array.at()`',
        verdict: PROVEN,
        code: code`${tsExtras('arrayAt')}(${callee.object}, ${index})`,
      });
    },
  }),
});
