import { definedAs } from '../families/proofs/definition.js';
import { allOf } from '../families/proofs/logic.js';
import { spellingIsFree } from '../families/proofs/place.js';
import { createTypeRule } from '../families/type-rule.js';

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
