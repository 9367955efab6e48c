import { sameDefinition } from '../type-fest/proofs/definition.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-json-array',
  id: 'R043',
  description: 'Prefer `JsonArray` from type-fest over a union of arrays of `JsonValue`',
  tier: 'recommended',
  shapes: [{ from: 'JsonValue[] | readonly JsonValue[]', to: 'JsonArray', proof: sameDefinition }],
});
