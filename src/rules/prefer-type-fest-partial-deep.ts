import { deepModifier } from '../type-fest/type-idioms.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-partial-deep',
  id: 'R052',
  description: 'Prefer `PartialDeep` from type-fest over your own `DeepPartial`',
  tier: 'strict',
  aliases: [{ names: ['DeepPartial'], to: 'PartialDeep<T>', definitions: [deepModifier('', '?')] }],
});
