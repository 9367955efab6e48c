import { concrete, definiteTypes } from '../type-fest/proofs/argument.js';
import { sameDefinition } from '../type-fest/proofs/definition.js';
import { allOf } from '../type-fest/proofs/logic.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-optional',
  id: 'R079',
  description: 'Prefer `Optional` from type-fest over removing `null` and adding `undefined` by hand',
  tier: 'all',
  shapes: [
    { from: 'Exclude<T, null> | undefined', to: 'Optional<T>', proof: sameDefinition },
    {
      from: ['NonNullable<T> | undefined', 'Exclude<T, null | undefined> | undefined'],
      to: 'Optional<T>',
      proof: allOf(concrete('T'), definiteTypes('T')),
    },
  ],
});
