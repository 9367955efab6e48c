import { SAME, UNUSABLE } from '../ts-extras/flow/type-change.js';
import { createNumberGuardRule } from '../ts-extras/number-guard.js';

export default createNumberGuardRule({
  name: 'prefer-ts-extras-is-finite',
  id: 'R018',
  method: 'isFinite',
  // `Finite<number>` is `number`, which leaves nothing for the other branch.
  narrowing: { whenTrue: SAME, whenFalse: UNUSABLE },
});
