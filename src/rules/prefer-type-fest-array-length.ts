import { isArrayType } from '../type-fest/proofs/argument.js';
import { sameDefinition } from '../type-fest/proofs/definition.js';
import { allOf } from '../type-fest/proofs/logic.js';
import { spellingIsFree } from '../type-fest/proofs/place.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-array-length',
  id: 'R078',
  description: "Prefer `ArrayLength` from type-fest over `T['length']` on an array or tuple type",
  tier: 'all',
  shapes: [
    {
      from: "T['length']",
      to: 'ArrayLength<T>',
      onlyIf: (site) => isArrayType(site, 'T'),
      proof: allOf(sameDefinition, spellingIsFree),
    },
  ],
});
