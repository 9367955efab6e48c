import { modifierOnKeys } from '../type-fest/type-idioms.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-set-readonly',
  id: 'R064',
  description: 'Prefer `SetReadonly` from type-fest over an imported `ReadonlyBy`',
  tier: 'strict',
  aliases: [{ names: ['ReadonlyBy'], to: 'SetReadonly<T, K>', definitions: [modifierOnKeys('Readonly')] }],
});
