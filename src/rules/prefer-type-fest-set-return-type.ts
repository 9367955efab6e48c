import { concrete, simpleFunction } from '../type-fest/proofs/argument.js';
import { allOf } from '../type-fest/proofs/logic.js';
import { notCircular } from '../type-fest/proofs/place.js';
import { areAlike } from '../type-fest/reading/terms.js';
import type { TypeSite } from '../type-fest/type-rewrite.js';
import { createTypeRule } from '../type-fest/type-rule.js';

const keepsResult = ({ holes: { F, R } }: TypeSite): boolean =>
  R!.name === 'ReturnType' && R!.parts.some((part) => areAlike(part, F!));

export default createTypeRule({
  name: 'prefer-type-fest-set-return-type',
  id: 'R092',
  description: 'Prefer `SetReturnType` from type-fest over a function type built from `Parameters<F>`',
  tier: 'strict',
  shapes: [
    {
      from: '(...args: Parameters<F>) => R',
      to: 'SetReturnType<F, R>',
      onlyIf: (site) => !keepsResult(site),
      proof: allOf(simpleFunction('F'), concrete('F'), notCircular('F')),
    },
  ],
});
