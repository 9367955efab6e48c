import { findConstructorTypes } from '../type-fest/constructor-type.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-constructor',
  id: 'R039',
  description: 'Prefer `Constructor` from type-fest over `new (…) => T`',
  tier: 'strict',
  find: (file) => findConstructorTypes(file, 'new', 'Constructor'),
});
