import { sameDefinition } from '../type-fest/proofs/definition.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-unknown-array',
  id: 'R069',
  description: 'Prefer `UnknownArray` from type-fest over `readonly unknown[]`',
  tier: 'strict',
  shapes: [{ from: 'readonly unknown[]', to: 'UnknownArray', proof: sameDefinition }],
});
