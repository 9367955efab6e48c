import { createTypeRule } from '../families/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-schema',
  id: 'R061',
  description: 'Prefer `Schema` from type-fest over an imported `RecordDeep`',
  tier: 'strict',
  aliases: [{ names: ['RecordDeep'], to: 'Schema<T, V>' }],
});
