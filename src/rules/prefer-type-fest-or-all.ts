import { booleanTuple } from '../families/proofs/argument.js';
import { sameDefinition } from '../families/proofs/definition.js';
import { allOf } from '../families/proofs/logic.js';
import { createTypeRule } from '../families/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-or-all',
  id: 'R080',
  description: 'Prefer `OrAll` from type-fest over `SomeExtend<T, true>`',
  tier: 'recommended',
  shapes: [{ from: 'SomeExtend<T, true>', to: 'OrAll<T>', proof: allOf(sameDefinition, booleanTuple('T')) }],
});
