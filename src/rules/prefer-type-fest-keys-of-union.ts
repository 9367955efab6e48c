import { concrete } from '../type-fest/proofs/argument.js';
import { allOf } from '../type-fest/proofs/logic.js';
import { objects } from '../type-fest/proofs/object.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-keys-of-union',
  id: 'R047',
  description: 'Prefer `KeysOfUnion` from type-fest over an imported `AllKeys`',
  tier: 'recommended',
  aliases: [
    {
      names: ['AllKeys'],
      to: 'KeysOfUnion<T>',
      definitions: [
        {
          is: ['<T> = T extends unknown ? keyof T : never', '<T> = T extends T ? keyof T : never'],
          proof: allOf(objects('T'), concrete('T')),
        },
      ],
    },
  ],
});
