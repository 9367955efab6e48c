import { modifierOnKeys } from '../type-fest/type-idioms.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-set-optional',
  id: 'R063',
  description: 'Prefer `SetOptional` from type-fest over an imported `PartialBy`',
  tier: 'strict',
  aliases: [{ names: ['PartialBy'], to: 'SetOptional<T, K>', definitions: [modifierOnKeys('Partial')] }],
});
