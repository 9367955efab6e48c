import { createNumberGuardRule } from '../ts-extras/number-guard.js';

export default createNumberGuardRule({
  name: 'prefer-ts-extras-is-finite',
  id: 'R018',
  method: 'isFinite',
});
