import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-non-nullable-deep',
  id: 'R098',
  description: 'Prefer `NonNullableDeep` from type-fest over your own `DeepNonNullable`',
  tier: 'strict',
  aliases: [{ names: ['DeepNonNullable'], to: 'NonNullableDeep<T>' }],
});
