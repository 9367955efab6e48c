import { concrete } from '../families/proofs/argument.js';
import { definedAs } from '../families/proofs/definition.js';
import { either } from '../families/proofs/logic.js';
import { createTypeRule } from '../families/type-rule.js';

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
