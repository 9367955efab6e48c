import { allOf, either, spellingIsFree, plainObject, sameDefinition } from '../families/type-proofs.js';
import { createTypeRule } from '../families/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-value-of',
  id: 'R074',
  description: 'Prefer `ValueOf` from type-fest over `T[keyof T]`',
  tier: 'strict',
  shapes: [
    { from: 'T[keyof T]', to: 'ValueOf<T>', proof: allOf(either(sameDefinition, plainObject('T')), spellingIsFree) },
  ],
});
