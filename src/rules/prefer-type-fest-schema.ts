import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-schema',
  id: 'R061',
  description: 'Prefer `Schema` from type-fest over an imported `RecordDeep`',
  tier: 'strict',
  aliases: [{ names: ['RecordDeep'], to: 'Schema<T, V>' }],
});
