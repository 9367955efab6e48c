import { concrete, oneArray } from '../type-fest/proofs/argument.js';
import { sameDefinition } from '../type-fest/proofs/definition.js';
import { allOf, either } from '../type-fest/proofs/logic.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-extract-rest-element',
  id: 'R115',
  description: 'Prefer `ExtractRestElement` from type-fest over `SplitOnRestElement<T>[1][number]`',
  tier: 'recommended',
  shapes: [
    {
      from: [
        'SplitOnRestElement<T>[1][number]',
        'ArrayValues<SplitOnRestElement<T>[1]>',
        'ArrayElement<SplitOnRestElement<T>[1]>',
      ],
      to: 'ExtractRestElement<T>',
      proof: either(sameDefinition, allOf(oneArray('T'), concrete('T'))),
      priority: 1,
    },
  ],
});
