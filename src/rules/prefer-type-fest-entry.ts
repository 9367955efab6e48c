import { inMajors } from '../type-fest/proofs/definition.js';
import { allOf } from '../type-fest/proofs/logic.js';
import { plainObject } from '../type-fest/proofs/object.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-entry',
  id: 'R107',
  description: 'Prefer `Entry` from type-fest over `[keyof T, T[keyof T]]`',
  tier: 'strict',
  shapes: [
    {
      from: ['[keyof T, T[keyof T]]', '[keyof T, ValueOf<T>]'],
      to: 'Entry<T>',
      proof: allOf(plainObject('T'), inMajors(4, 5)),
    },
  ],
});
