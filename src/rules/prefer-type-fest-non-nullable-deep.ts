import { createTypeRule } from '../families/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-non-nullable-deep',
  id: 'R098',
  description: 'Prefer `NonNullableDeep` from type-fest over an imported `DeepNonNullable`',
  tier: 'strict',
  aliases: [{ names: ['DeepNonNullable'], to: 'NonNullableDeep<T>' }],
});
