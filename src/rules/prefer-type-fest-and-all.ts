import { booleanTuple } from '../type-fest/proofs/argument.js';
import { sameDefinition } from '../type-fest/proofs/definition.js';
import { allOf } from '../type-fest/proofs/logic.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-and-all',
  id: 'R077',
  description: 'Prefer `AndAll` from type-fest over `AllExtend<T, true>`',
  tier: 'recommended',
  shapes: [{ from: 'AllExtend<T, true>', to: 'AndAll<T>', proof: allOf(sameDefinition, booleanTuple('T')) }],
});
