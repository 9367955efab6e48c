import { concrete, mayBeArray, oneArray } from '../type-fest/proofs/argument.js';
import { allOf } from '../type-fest/proofs/logic.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-is-tuple',
  id: 'R112',
  description: "Prefer `IsTuple` from type-fest over the `number extends T['length']` test",
  tier: 'strict',
  shapes: [
    {
      from: ["number extends T['length'] ? false : true", 'number extends ArrayLength<T> ? false : true'],
      to: 'IsTuple<T>',
      onlyIf: mayBeArray,
      proof: allOf(oneArray('T'), concrete('T')),
    },
  ],
});
