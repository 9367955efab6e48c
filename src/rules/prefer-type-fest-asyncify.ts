import { concrete, simpleFunction } from '../families/proofs/argument.js';
import { sameDefinition } from '../families/proofs/definition.js';
import { allOf, either } from '../families/proofs/logic.js';
import { notCircular } from '../families/proofs/place.js';
import { createTypeRule } from '../families/type-rule.js';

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
