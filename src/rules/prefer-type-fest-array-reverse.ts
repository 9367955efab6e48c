import { concrete, fixedTuple, mayBeArray } from '../type-fest/proofs/argument.js';
import { allOf } from '../type-fest/proofs/logic.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-array-reverse',
  id: 'R205',
  description: 'Prefer `ArrayReverse` from type-fest over an imported `Reverse` or `TupleReverse`',
  tier: 'strict',
  aliases: [
    {
      names: ['Reverse', 'TupleReverse'],
      to: 'ArrayReverse<T>',
      definitions: [
        {
          is: ['[]', 'T'].flatMap((end) => [
            `<T> = T extends [infer H, ...infer R] ? [...Self<R>, H] : ${end}`,
            `<T> = T extends [...infer R, infer L] ? [L, ...Self<R>] : ${end}`,
          ]),
          proof: allOf(fixedTuple('T'), concrete('T')),
        },
      ],
      onlyIf: mayBeArray,
    },
  ],
});
