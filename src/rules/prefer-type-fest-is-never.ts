import { sameDefinition } from '../type-fest/proofs/definition.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-is-never',
  id: 'R104',
  description: 'Prefer `IsNever` from type-fest over the `[T] extends [never]` test',
  tier: 'recommended',
  shapes: [{ from: '[T] extends [never] ? true : false', to: 'IsNever<T>', proof: sameDefinition }],
});
