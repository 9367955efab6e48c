import { allOf, inMajors, plainObject } from '../families/type-proofs.js';
import { createTypeRule } from '../families/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-entries',
  id: 'R108',
  description: 'Prefer `Entries` from type-fest over an array of `[keyof T, T[keyof T]]`',
  tier: 'strict',
  shapes: [
    {
      from: ['[keyof T, T[keyof T]][]', '[keyof T, ValueOf<T>][]', 'Entry<T>[]'],
      to: 'Entries<T>',
      proof: allOf(plainObject('T'), inMajors(4, 5)),
    },
  ],
});
