import { sameAnswer, unconstrained } from '../type-fest/proofs/argument.js';
import { allOf } from '../type-fest/proofs/logic.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-is-any',
  id: 'R103',
  description: 'Prefer `IsAny` from type-fest over the `0 extends 1 & T` test',
  tier: 'recommended',
  shapes: [
    { from: '0 extends 1 & T ? true : false', to: 'IsAny<T>', proof: allOf(unconstrained('T'), sameAnswer('T')) },
  ],
});
