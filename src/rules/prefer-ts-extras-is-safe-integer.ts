import { SAME, UNUSABLE } from '../analysis/flow/type-change.js';
import { createNumberGuardRule } from '../families/number-guard.js';

export default createNumberGuardRule({
  name: 'prefer-ts-extras-is-safe-integer',
  id: 'R023',
  method: 'isSafeInteger',
  // `Integer<number>` is `never`.
  narrowing: { whenTrue: UNUSABLE, whenFalse: SAME },
});
