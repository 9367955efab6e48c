import { sameDefinition } from '../type-fest/proofs/definition.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-pick-index-signature',
  id: 'R094',
  description: 'Prefer `PickIndexSignature` from type-fest over a mapped type that keeps only index signatures',
  tier: 'recommended',
  shapes: [
    {
      from: ['unknown', 'never'].map(
        (value) => `{ [K in keyof T as {} extends Record<K, ${value}> ? K : never]: T[K] }`,
      ),
      to: 'PickIndexSignature<T>',
      called: 'a mapped type that keeps only index signatures',
      proof: sameDefinition,
    },
  ],
});
