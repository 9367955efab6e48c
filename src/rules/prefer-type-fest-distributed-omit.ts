import { sameAnswer, typeParameter } from '../families/proofs/argument.js';
import { allOf } from '../families/proofs/logic.js';
import { keyParameter } from '../families/proofs/object.js';
import { createTypeRule } from '../families/type-rule.js';

const distributed = (body: string): string[] => ['unknown', 'T'].map((top) => `T extends ${top} ? ${body} : never`);

export default createTypeRule({
  name: 'prefer-type-fest-distributed-omit',
  id: 'R090',
  description: 'Prefer `DistributedOmit` from type-fest over `Omit` inside a distributive conditional',
  tier: 'recommended',
  shapes: [
    {
      from: distributed('Omit<T, K>'),
      to: 'DistributedOmit<T, K>',
      called: '`Omit` in a distributive conditional',
      proof: allOf(typeParameter('T'), keyParameter('T', 'K'), sameAnswer('T')),
    },
  ],
});
