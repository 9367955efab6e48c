import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-exact',
  id: 'R206',
  description: 'Prefer `Exact` from type-fest over an imported `Exactly`, `NoExtraProperties` or `NoExcessProperties`',
  tier: 'strict',
  aliases: [{ names: ['Exactly', 'NoExtraProperties', 'NoExcessProperties'], to: 'Exact<T, U>' }],
});
