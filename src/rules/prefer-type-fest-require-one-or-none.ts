import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-require-one-or-none',
  id: 'R059',
  description: 'Prefer `RequireOneOrNone` from type-fest over an imported `AtMostOne`',
  tier: 'strict',
  aliases: [{ names: ['AtMostOne'], takes: 'T, K?', to: 'RequireOneOrNone<T, K>' }],
});
