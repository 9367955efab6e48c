import { findConstructorTypes } from '../families/constructor-type.js';
import { createTypeRule } from '../families/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-abstract-constructor',
  id: 'R035',
  description: 'Prefer `AbstractConstructor` from type-fest over `abstract new (…) => T`',
  tier: 'strict',
  find: (file) => findConstructorTypes(file, 'abstract new', 'AbstractConstructor'),
});
