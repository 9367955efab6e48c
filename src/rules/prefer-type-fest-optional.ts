import { concrete, definiteTypes } from '../families/proofs/argument.js';
import { sameDefinition } from '../families/proofs/definition.js';
import { allOf } from '../families/proofs/logic.js';
import { createTypeRule } from '../families/type-rule.js';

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
