import { concrete } from '../type-fest/proofs/argument.js';
import { definedAs } from '../type-fest/proofs/definition.js';
import { either } from '../type-fest/proofs/logic.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-or',
  id: 'R114',
  description: 'Prefer `Or` from type-fest over `OrAll` with two elements',
  tier: 'recommended',
  shapes: [
    {
      from: ['OrAll<[A, B]>', 'OrAll<readonly [A, B]>'],
      to: 'Or<A, B>',
      proof: either(definedAs('OrAll<[A, B]>'), concrete('A', 'B')),
    },
  ],
});
