import { sameDefinition } from '../families/proofs/definition.js';
import { createTypeRule } from '../families/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-is-null',
  id: 'R105',
  description: 'Prefer `IsNull` from type-fest over the `[T] extends [null]` test',
  tier: 'recommended',
  shapes: [{ from: '[T] extends [null] ? true : false', to: 'IsNull<T>', proof: sameDefinition }],
});
