import { modifierOnKeys } from '../families/type-idioms.js';
import { createTypeRule } from '../families/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-set-optional',
  id: 'R063',
  description: 'Prefer `SetOptional` from type-fest over an imported `PartialBy`',
  tier: 'strict',
  aliases: [{ names: ['PartialBy'], to: 'SetOptional<T, K>', definitions: [modifierOnKeys('Partial')] }],
});
