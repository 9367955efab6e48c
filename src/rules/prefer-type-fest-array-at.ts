import { mayBeArray } from '../type-fest/proofs/argument.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-array-at',
  id: 'R204',
  description: 'Prefer `ArrayAt` from type-fest over an imported `At` or `TupleAt`',
  tier: 'strict',
  aliases: [{ names: ['At', 'TupleAt'], to: 'ArrayAt<T, N>', onlyIf: mayBeArray }],
});
