import { concrete } from '../type-fest/proofs/argument.js';
import { definedAs } from '../type-fest/proofs/definition.js';
import { either } from '../type-fest/proofs/logic.js';
import { createTypeRule } from '../type-fest/type-rule.js';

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
