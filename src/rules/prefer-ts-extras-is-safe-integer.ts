import { createNumberGuardRule } from '../ts-extras/number-guard.js';

export default createNumberGuardRule({
  name: 'prefer-ts-extras-is-safe-integer',
  id: 'R023',
  method: 'isSafeInteger',
});
