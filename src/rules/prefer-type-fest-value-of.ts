import { sameDefinition } from '../families/proofs/definition.js';
import { allOf, either } from '../families/proofs/logic.js';
import { plainObject } from '../families/proofs/object.js';
import { spellingIsFree } from '../families/proofs/place.js';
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
