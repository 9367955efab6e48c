import { createNumberGuardRule } from '../ts-extras/number-guard.js';

export default createNumberGuardRule({
  name: 'prefer-ts-extras-is-integer',
  id: 'R020',
  method: 'isInteger',
});
