import { hasKeysShapes } from '../type-fest/type-idioms.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-has-optional-keys',
  id: 'R117',
  description: 'Prefer `HasOptionalKeys` from type-fest over testing `OptionalKeysOf` against `never`',
  tier: 'recommended',
  shapes: hasKeysShapes('OptionalKeysOf', 'HasOptionalKeys'),
});
