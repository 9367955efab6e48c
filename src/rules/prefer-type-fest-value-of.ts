import { sameDefinition } from '../type-fest/proofs/definition.js';
import { allOf, either } from '../type-fest/proofs/logic.js';
import { plainObject } from '../type-fest/proofs/object.js';
import { spellingIsFree } from '../type-fest/proofs/place.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-value-of',
  id: 'R074',
  description: 'Prefer `ValueOf` from type-fest over `T[keyof T]`',
  gain: 'the object type is written once',
  tier: 'strict',
  shapes: [
    { from: 'T[keyof T]', to: 'ValueOf<T>', proof: allOf(either(sameDefinition, plainObject('T')), spellingIsFree) },
  ],
});
