import { sameDefinition } from '../type-fest/proofs/definition.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-non-empty-tuple',
  id: 'R050',
  description: 'Prefer `NonEmptyTuple` from type-fest over `readonly [T, ...T[]]`',
  tier: 'recommended',
  shapes: [{ from: 'readonly [T, ...T[]]', to: 'NonEmptyTuple<T>', proof: sameDefinition }],
});
