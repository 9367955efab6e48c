import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-paths',
  id: 'R207',
  description: 'Prefer `Paths` from type-fest over an imported `DeepKeys`, `NestedKeyOf` or `ObjectPaths`',
  tier: 'strict',
  aliases: [{ names: ['DeepKeys', 'NestedKeyOf', 'ObjectPaths'], to: 'Paths<T>' }],
});
