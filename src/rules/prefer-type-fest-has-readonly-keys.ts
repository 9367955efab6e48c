import { hasKeysShapes } from '../families/type-idioms.js';
import { createTypeRule } from '../families/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-has-readonly-keys',
  id: 'R119',
  description: 'Prefer `HasReadonlyKeys` from type-fest over testing `ReadonlyKeysOf` against `never`',
  tier: 'recommended',
  shapes: hasKeysShapes('ReadonlyKeysOf', 'HasReadonlyKeys'),
});
