import { modifierOnKeys } from '../type-fest/type-idioms.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-set-required',
  id: 'R210',
  description: 'Prefer `SetRequired` from type-fest over an imported `RequiredBy`',
  tier: 'strict',
  aliases: [{ names: ['RequiredBy'], to: 'SetRequired<T, K>', definitions: [modifierOnKeys('Required')] }],
});
