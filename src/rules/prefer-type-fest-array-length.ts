import { isArrayType } from '../families/proofs/argument.js';
import { sameDefinition } from '../families/proofs/definition.js';
import { allOf } from '../families/proofs/logic.js';
import { spellingIsFree } from '../families/proofs/place.js';
import { createTypeRule } from '../families/type-rule.js';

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
