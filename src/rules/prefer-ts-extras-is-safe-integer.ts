import { SAME, UNUSABLE } from '../ts-extras/flow/type-change.js';
import { createNumberGuardRule } from '../ts-extras/number-guard.js';

export default createNumberGuardRule({
  name: 'prefer-ts-extras-is-safe-integer',
  id: 'R023',
  method: 'isSafeInteger',
  // `Integer<number>` is `never`.
  narrowing: { whenTrue: UNUSABLE, whenFalse: SAME },
});
