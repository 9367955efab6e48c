import { SAME, UNUSABLE } from '../ts-extras/flow/type-change.js';
import { createNumberGuardRule } from '../ts-extras/number-guard.js';

export default createNumberGuardRule({
  name: 'prefer-ts-extras-is-integer',
  id: 'R020',
  method: 'isInteger',
  // `Integer<number>` is `never`.
  narrowing: { whenTrue: UNUSABLE, whenFalse: SAME },
});
