import { sameDefinition } from '../type-fest/proofs/definition.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-is-undefined',
  id: 'R106',
  description: 'Prefer `IsUndefined` from type-fest over the `[T] extends [undefined]` test',
  tier: 'recommended',
  shapes: [{ from: '[T] extends [undefined] ? true : false', to: 'IsUndefined<T>', proof: sameDefinition }],
});
