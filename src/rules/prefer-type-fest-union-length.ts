import { definedAs } from '../type-fest/proofs/definition.js';
import { allOf } from '../type-fest/proofs/logic.js';
import { spellingIsFree } from '../type-fest/proofs/place.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-union-length',
  id: 'R099',
  description: "Prefer `UnionLength` from type-fest over `UnionToTuple<T>['length']`",
  tier: 'recommended',
  shapes: [
    {
      from: ["UnionToTuple<T>['length']", 'ArrayLength<UnionToTuple<T>>'],
      to: 'UnionLength<T>',
      proof: allOf(definedAs("UnionToTuple<T>['length']"), spellingIsFree),
      priority: 1,
    },
  ],
});
