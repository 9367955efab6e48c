import { sameDefinition } from '../type-fest/proofs/definition.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-json-primitive',
  id: 'R045',
  description: 'Prefer `JsonPrimitive` from type-fest over `string | number | boolean | null`',
  tier: 'strict',
  shapes: [{ from: 'string | number | boolean | null', to: 'JsonPrimitive', proof: sameDefinition }],
});
