import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-merge-exclusive',
  id: 'R049',
  description: 'Prefer `MergeExclusive` from type-fest over an imported `XOR`',
  tier: 'recommended',
  aliases: [{ names: ['XOR'], to: 'MergeExclusive<T, U>' }],
});
