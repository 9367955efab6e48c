import { deepModifier } from '../type-fest/type-idioms.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-writable-deep',
  id: 'R076',
  description: 'Prefer `WritableDeep` from type-fest over your own `DeepMutable` or `MutableDeep`',
  tier: 'strict',
  aliases: [{ names: ['DeepMutable', 'MutableDeep'], to: 'WritableDeep<T>', definitions: [deepModifier('-readonly')] }],
});
