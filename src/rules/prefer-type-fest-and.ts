import { concrete, definedAs, either } from '../families/type-proofs.js';
import { createTypeRule } from '../families/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-and',
  id: 'R113',
  description: 'Prefer `And` from type-fest over `AndAll` with two elements',
  tier: 'recommended',
  shapes: [
    {
      from: ['AndAll<[A, B]>', 'AndAll<readonly [A, B]>'],
      to: 'And<A, B>',
      proof: either(definedAs('AndAll<[A, B]>'), concrete('A', 'B')),
    },
  ],
});
