import { modifierOnKeys, modifierOnKeysShape } from '../type-fest/type-idioms.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-set-readonly',
  id: 'R064',
  description: 'Prefer `SetReadonly` from type-fest over `Omit<T, K> & Readonly<Pick<T, K>>` and `ReadonlyBy`',
  tier: 'strict',
  gain: 'the keys are named once',
  shapes: [modifierOnKeysShape('Readonly', 'SetReadonly')],
  aliases: [{ names: ['ReadonlyBy'], to: 'SetReadonly<T, K>', definitions: [modifierOnKeys('Readonly')] }],
});
