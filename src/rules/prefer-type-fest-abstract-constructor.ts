import { findConstructorTypes } from '../type-fest/constructor-type.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-abstract-constructor',
  id: 'R035',
  description: 'Prefer `AbstractConstructor` from type-fest over `abstract new (…) => T`',
  tier: 'strict',
  find: (file) => findConstructorTypes(file, 'abstract new', 'AbstractConstructor'),
});
