import { definedAs } from '../families/proofs/definition.js';
import { allOf } from '../families/proofs/logic.js';
import { spellingIsFree } from '../families/proofs/place.js';
import { createTypeRule } from '../families/type-rule.js';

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
