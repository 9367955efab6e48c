import { modifierOnKeys, modifierOnKeysShape } from '../type-fest/type-idioms.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-set-optional',
  id: 'R063',
  description: 'Prefer `SetOptional` from type-fest over `Omit<T, K> & Partial<Pick<T, K>>` and `PartialBy`',
  tier: 'strict',
  gain: 'the keys are named once',
  shapes: [modifierOnKeysShape('Partial', 'SetOptional')],
  aliases: [{ names: ['PartialBy'], to: 'SetOptional<T, K>', definitions: [modifierOnKeys('Partial')] }],
});
