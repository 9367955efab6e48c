import { hasKeysShapes } from '../type-fest/type-idioms.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-has-required-keys',
  id: 'R118',
  description: 'Prefer `HasRequiredKeys` from type-fest over testing `RequiredKeysOf` against `never`',
  tier: 'recommended',
  shapes: hasKeysShapes('RequiredKeysOf', 'HasRequiredKeys'),
});
