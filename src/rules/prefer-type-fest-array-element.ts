import { arrays, isArrayType } from '../type-fest/proofs/argument.js';
import { sameDefinition } from '../type-fest/proofs/definition.js';
import { allOf } from '../type-fest/proofs/logic.js';
import { isConcrete } from '../type-fest/proofs/outlines.js';
import { spellingIsFree } from '../type-fest/proofs/place.js';
import type { TypeSite } from '../type-fest/type-rewrite.js';
import { createTypeRule } from '../type-fest/type-rule.js';

const isArrayByName = (site: TypeSite): boolean => site.holes.T!.node.type !== 'TSTypeQuery' && isArrayType(site, 'T');

export default createTypeRule({
  name: 'prefer-type-fest-array-element',
  id: 'R109',
  description: 'Prefer `ArrayElement` from type-fest over `T[number]` on an array or tuple type',
  tier: 'all',
  shapes: [
    {
      from: 'T[number]',
      to: 'ArrayElement<T>',
      onlyIf: (site) => isConcrete(site.file, site.holes.T!) && isArrayByName(site),
      proof: arrays('T'),
    },
    // `ArrayElement` is a conditional type, which a type parameter would leave unresolved.
    { from: 'T[number]', to: 'ArrayValues<T>', onlyIf: isArrayByName, proof: allOf(sameDefinition, spellingIsFree) },
  ],
});
