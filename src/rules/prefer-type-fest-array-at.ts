import { mayBeArray } from '../families/proofs/argument.js';
import { createTypeRule } from '../families/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-array-at',
  id: 'R204',
  description: 'Prefer `ArrayAt` from type-fest over an imported `At` or `TupleAt`',
  tier: 'strict',
  aliases: [{ names: ['At', 'TupleAt'], to: 'ArrayAt<T, N>', onlyIf: mayBeArray }],
});
