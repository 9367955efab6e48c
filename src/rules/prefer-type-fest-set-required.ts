import { modifierOnKeys, modifierOnKeysShape } from '../type-fest/type-idioms.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-set-required',
  id: 'R210',
  description: 'Prefer `SetRequired` from type-fest over `Omit<T, K> & Required<Pick<T, K>>` and `RequiredBy`',
  tier: 'strict',
  gain: 'the keys are named once',
  shapes: [modifierOnKeysShape('Required', 'SetRequired')],
  aliases: [{ names: ['RequiredBy'], to: 'SetRequired<T, K>', definitions: [modifierOnKeys('Required')] }],
});
