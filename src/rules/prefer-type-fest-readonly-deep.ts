import { deepModifier } from '../type-fest/type-idioms.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-readonly-deep',
  id: 'R055',
  description: 'Prefer `ReadonlyDeep` from type-fest over your own `DeepReadonly`',
  tier: 'strict',
  aliases: [{ names: ['DeepReadonly'], to: 'ReadonlyDeep<T>', definitions: [deepModifier('readonly')] }],
});
