import { sameDefinition } from '../type-fest/proofs/definition.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-arrayable',
  id: 'R036',
  description: 'Prefer `Arrayable` from type-fest over `T | T[]`',
  gain: 'the element type is written once',
  tier: 'strict',
  shapes: [{ from: 'T | T[]', to: 'Arrayable<T>', proof: sameDefinition }],
});
