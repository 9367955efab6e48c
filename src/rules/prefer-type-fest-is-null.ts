import { sameDefinition } from '../type-fest/proofs/definition.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-is-null',
  id: 'R105',
  description: 'Prefer `IsNull` from type-fest over the `[T] extends [null]` test',
  tier: 'recommended',
  shapes: [{ from: '[T] extends [null] ? true : false', to: 'IsNull<T>', proof: sameDefinition }],
});
