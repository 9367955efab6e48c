import { identicalIf } from '../fixes/verdict.js';
import { concrete } from '../type-fest/proofs/argument.js';
import { allOf } from '../type-fest/proofs/logic.js';
import { typeOfTerm } from '../type-fest/proofs/outlines.js';
import type { Proof } from '../type-fest/type-rewrite.js';
import { createTypeRule } from '../type-fest/type-rule.js';

const isSet: Proof = ({ file, holes }) => {
  const set = holes.T!;
  const name = typeOfTerm(file, set)?.getSymbol()?.name ?? (set.variable ? undefined : set.name);
  return identicalIf(name === 'Set', '`IterableElement` is the same only for a `Set`');
};

export default createTypeRule({
  name: 'prefer-type-fest-iterable-element',
  id: 'R042',
  description: 'Prefer `IterableElement` from type-fest over an imported `SetElement`, `SetEntry` or `SetValues`',
  tier: 'strict',
  aliases: [
    {
      names: ['SetElement', 'SetEntry', 'SetValues'],
      to: 'IterableElement<T>',
      definitions: [
        {
          is: ['Set', 'ReadonlySet'].map((set) => `<T> = T extends ${set}<infer E> ? E : never`),
          proof: allOf(isSet, concrete('T')),
        },
      ],
    },
  ],
});
