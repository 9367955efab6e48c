import { picksSomething } from '../type-fest/proofs/object.js';
import { keyFilters } from '../type-fest/type-idioms.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-conditional-keys',
  id: 'R095',
  description: 'Prefer `ConditionalKeys` from type-fest over a mapped type that filters keys by their values',
  tier: 'strict',
  shapes: [
    {
      from: ['{ [K in keyof T]: T[K] extends C ? K : never }[keyof T]', ...keyFilters(['T[K] extends C'], 'passing')],
      to: 'ConditionalKeys<T, C>',
      called: 'filtering keys by hand',
      proof: picksSomething('T', 'C'),
    },
  ],
});
