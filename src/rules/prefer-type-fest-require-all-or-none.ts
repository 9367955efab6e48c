import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-require-all-or-none',
  id: 'R056',
  description: 'Prefer `RequireAllOrNone` from type-fest over an imported `AllOrNone` or `AllOrNothing`',
  tier: 'strict',
  aliases: [{ names: ['AllOrNone', 'AllOrNothing'], takes: 'T, K?', to: 'RequireAllOrNone<T, K>' }],
});
