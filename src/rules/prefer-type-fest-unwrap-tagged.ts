import { unwrapsTagged } from '../type-fest/retired-type-names.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-unwrap-tagged',
  id: 'R073',
  description: 'Prefer `UnwrapTagged` from type-fest over an imported `UnwrapOpaque`',
  tier: 'recommended',
  aliases: [{ names: ['UnwrapOpaque'], to: 'UnwrapTagged<T>', fromTypeFest: unwrapsTagged }],
});
