import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-union-to-tuple',
  id: 'R083',
  description: 'Prefer `UnionToTuple` from type-fest over an imported `TuplifyUnion` or `TupleFromUnion`',
  tier: 'strict',
  aliases: [{ names: ['TuplifyUnion', 'TupleFromUnion'], to: 'UnionToTuple<T>' }],
});
