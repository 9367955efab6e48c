import { deepModifier } from '../families/type-idioms.js';
import { createTypeRule } from '../families/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-partial-deep',
  id: 'R052',
  description: 'Prefer `PartialDeep` from type-fest over an imported `DeepPartial`',
  tier: 'strict',
  aliases: [{ names: ['DeepPartial'], to: 'PartialDeep<T>', definitions: [deepModifier('', '?')] }],
});
