import { allOf } from '../type-fest/proofs/logic.js';
import { keysOf, plainObject } from '../type-fest/proofs/object.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-set-non-nullable',
  id: 'R062',
  description: 'Prefer `SetNonNullable` from type-fest over your own `NonNullableBy`',
  tier: 'strict',
  aliases: [
    {
      names: ['NonNullableBy'],
      takes: 'T, K?',
      to: 'SetNonNullable<T, K>',
      definitions: [
        {
          is: '<T, K> = { [P in keyof T]: P extends K ? NonNullable<T[P]> : T[P] }',
          proof: allOf(plainObject('T'), keysOf('T', 'K')),
        },
      ],
    },
  ],
});
