import { allOf } from '../type-fest/proofs/logic.js';
import { keysOf, plainObject } from '../type-fest/proofs/object.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-require-at-least-one',
  id: 'R057',
  description: 'Prefer `RequireAtLeastOne` from type-fest over an imported `AtLeastOne`',
  tier: 'strict',
  aliases: [
    {
      names: ['AtLeastOne'],
      takes: 'T, K?',
      to: 'RequireAtLeastOne<T, K>',
      definitions: [
        {
          is: ['Omit<T, K>', 'Pick<T, Exclude<keyof T, K>>'].map(
            (rest) =>
              `<T, K = keyof T> = ${rest} & { [P in K]-?: Required<Pick<T, P>> & Partial<Pick<T, Exclude<K, P>>> }[K]`,
          ),
          proof: allOf(plainObject('T'), keysOf('T', 'K')),
        },
      ],
    },
  ],
});
