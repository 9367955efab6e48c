import { hasKeysShapes } from '../type-fest/type-idioms.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-has-readonly-keys',
  id: 'R119',
  description: 'Prefer `HasReadonlyKeys` from type-fest over testing `ReadonlyKeysOf` against `never`',
  tier: 'recommended',
  shapes: hasKeysShapes('ReadonlyKeysOf', 'HasReadonlyKeys'),
});
