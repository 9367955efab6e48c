import { concrete, mayBeArray, oneArray } from '../families/proofs/argument.js';
import { allOf } from '../families/proofs/logic.js';
import { createTypeRule } from '../families/type-rule.js';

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
