import { booleanTuple } from '../type-fest/proofs/argument.js';
import { sameDefinition } from '../type-fest/proofs/definition.js';
import { allOf } from '../type-fest/proofs/logic.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-or-all',
  id: 'R080',
  description: 'Prefer `OrAll` from type-fest over `SomeExtend<T, true>`',
  tier: 'recommended',
  shapes: [{ from: 'SomeExtend<T, true>', to: 'OrAll<T>', proof: allOf(sameDefinition, booleanTuple('T')) }],
});
