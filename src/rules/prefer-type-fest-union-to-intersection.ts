import { sameDefinition } from '../type-fest/proofs/definition.js';
import { differs, either } from '../type-fest/proofs/logic.js';
import { createTypeRule } from '../type-fest/type-rule.js';

function idioms(result: string): string[] {
  return ['void', 'any', 'unknown'].map(
    (returned) =>
      `(T extends unknown ? (x: T) => ${returned} : never) extends (x: infer I) => ${returned} ? ${result} : never`,
  );
}

const common = { to: 'UnionToIntersection<T>', called: 'the contravariant `infer` idiom' };

export default createTypeRule({
  name: 'prefer-type-fest-union-to-intersection',
  id: 'R212',
  description: 'Prefer `UnionToIntersection` from type-fest over the contravariant `infer` idiom',
  tier: 'recommended',
  shapes: [
    { ...common, from: idioms('I & T'), proof: sameDefinition },
    {
      ...common,
      from: idioms('I'),
      proof: either(
        sameDefinition,
        differs('for `never` this gives `unknown`, and `UnionToIntersection` gives `never`'),
      ),
    },
  ],
});
