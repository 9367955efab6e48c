import { booleanTuple } from '../families/proofs/argument.js';
import { sameDefinition } from '../families/proofs/definition.js';
import { allOf } from '../families/proofs/logic.js';
import { createTypeRule } from '../families/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-and-all',
  id: 'R077',
  description: 'Prefer `AndAll` from type-fest over `AllExtend<T, true>`',
  tier: 'recommended',
  shapes: [{ from: 'AllExtend<T, true>', to: 'AndAll<T>', proof: allOf(sameDefinition, booleanTuple('T')) }],
});
