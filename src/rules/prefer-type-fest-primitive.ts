import { sameDefinition } from '../type-fest/proofs/definition.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-primitive',
  id: 'R053',
  description: 'Prefer `Primitive` from type-fest over the union of all seven primitives',
  gain: 'no primitive can be forgotten',
  tier: 'recommended',
  shapes: [
    {
      from: 'string | number | bigint | boolean | symbol | null | undefined',
      to: 'Primitive',
      proof: sameDefinition,
      called: 'the union of all primitives',
    },
  ],
});
