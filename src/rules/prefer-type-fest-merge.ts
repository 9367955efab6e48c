import { allOf } from '../families/proofs/logic.js';
import { plainObject, withoutMethods } from '../families/proofs/object.js';
import { createTypeRule } from '../families/type-rule.js';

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
