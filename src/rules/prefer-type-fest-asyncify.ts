import { concrete, simpleFunction } from '../type-fest/proofs/argument.js';
import { sameDefinition } from '../type-fest/proofs/definition.js';
import { allOf, either } from '../type-fest/proofs/logic.js';
import { notCircular } from '../type-fest/proofs/place.js';
import { createTypeRule } from '../type-fest/type-rule.js';

const RESULTS = ['Promise<Awaited<ReturnType<F>>>', 'Promise<AsyncReturnType<F>>'];
const common = { to: 'Asyncify<F>', called: 'a hand-written asynchronous signature', priority: 1 };

export default createTypeRule({
  name: 'prefer-type-fest-asyncify',
  id: 'R093',
  description: "Prefer `Asyncify` from type-fest over a function type that returns a promise of another's result",
  tier: 'strict',
  shapes: [
    {
      ...common,
      from: RESULTS.flatMap((result) => [`SetReturnType<F, ${result}>`, `(...args: Parameters<F>) => ${result}`]),
      proof: either(sameDefinition, allOf(simpleFunction('F'), concrete('F'), notCircular('F'))),
    },
  ],
});
