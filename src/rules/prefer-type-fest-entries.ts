import { inMajors } from '../type-fest/proofs/definition.js';
import { allOf } from '../type-fest/proofs/logic.js';
import { plainObject } from '../type-fest/proofs/object.js';
import { originOf } from '../type-fest/reading/definitions.js';
import { createTypeRule } from '../type-fest/type-rule.js';

const common = { to: 'Entries<T>', proof: allOf(plainObject('T'), inMajors(4, 5)) };

export default createTypeRule({
  name: 'prefer-type-fest-entries',
  id: 'R108',
  description: 'Prefer `Entries` from type-fest over an array of `[keyof T, T[keyof T]]`',
  tier: 'strict',
  shapes: [
    { ...common, from: ['[keyof T, T[keyof T]][]', '[keyof T, ValueOf<T>][]'] },
    // Many projects have an `Entry` that means something else.
    {
      ...common,
      from: 'Entry<T>[]',
      onlyIf: ({ file, term }) => originOf(file, term.parts[0]!).typeFestName === 'Entry',
    },
  ],
});
