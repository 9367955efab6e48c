import { allOf } from '../type-fest/proofs/logic.js';
import { plainObject, withoutMethods } from '../type-fest/proofs/object.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-merge',
  id: 'R088',
  description: 'Prefer `Merge` from type-fest over `Except<T, keyof U> & U`',
  tier: 'strict',
  shapes: [
    {
      from: 'Except<T, keyof U> & U',
      to: 'Merge<T, U>',
      proof: allOf(plainObject('T'), plainObject('U'), withoutMethods('U')),
    },
  ],
});
