import { definedAs } from '../type-fest/proofs/definition.js';
import { allOf } from '../type-fest/proofs/logic.js';
import { spellingIsFree } from '../type-fest/proofs/place.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-string-length',
  id: 'R126',
  description: "Prefer `StringLength` from type-fest over `StringToArray<S>['length']`",
  tier: 'recommended',
  shapes: [
    {
      from: ["StringToArray<S>['length']", 'ArrayLength<StringToArray<S>>'],
      to: 'StringLength<S>',
      proof: allOf(definedAs("StringToArray<S>['length']"), spellingIsFree),
      priority: 1,
    },
  ],
});
