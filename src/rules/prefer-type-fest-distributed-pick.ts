import { sameAnswer, typeParameter } from '../type-fest/proofs/argument.js';
import { allOf } from '../type-fest/proofs/logic.js';
import { keyParameter } from '../type-fest/proofs/object.js';
import { createTypeRule } from '../type-fest/type-rule.js';

const distributed = (body: string): string[] => ['unknown', 'T'].map((top) => `T extends ${top} ? ${body} : never`);

export default createTypeRule({
  name: 'prefer-type-fest-distributed-pick',
  id: 'R091',
  description: 'Prefer `DistributedPick` from type-fest over `Pick` inside a distributive conditional',
  gain: 'each member of a union keeps its own keys',
  tier: 'recommended',
  shapes: [
    {
      from: ['K', 'Extract<K, keyof T>', 'K & keyof T'].flatMap((keys) => distributed(`Pick<T, ${keys}>`)),
      to: 'DistributedPick<T, K>',
      called: '`Pick` in a distributive conditional',
      proof: allOf(typeParameter('T'), keyParameter('T', 'K'), sameAnswer('T')),
    },
  ],
});
