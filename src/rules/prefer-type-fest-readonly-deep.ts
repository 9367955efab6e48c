import { deepModifier } from '../families/type-idioms.js';
import { createTypeRule } from '../families/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-readonly-deep',
  id: 'R055',
  description: 'Prefer `ReadonlyDeep` from type-fest over an imported `DeepReadonly`',
  tier: 'strict',
  aliases: [{ names: ['DeepReadonly'], to: 'ReadonlyDeep<T>', definitions: [deepModifier('readonly')] }],
});
