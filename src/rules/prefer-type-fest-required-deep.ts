import { deepModifier } from '../type-fest/type-idioms.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-required-deep',
  id: 'R060',
  description: 'Prefer `RequiredDeep` from type-fest over your own `DeepRequired`',
  tier: 'strict',
  aliases: [{ names: ['DeepRequired'], to: 'RequiredDeep<T>', definitions: [deepModifier('', '-?')] }],
});
