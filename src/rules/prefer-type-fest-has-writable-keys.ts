import { hasKeysShapes } from '../families/type-idioms.js';
import { createTypeRule } from '../families/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-has-writable-keys',
  id: 'R120',
  description: 'Prefer `HasWritableKeys` from type-fest over testing `WritableKeysOf` against `never`',
  tier: 'recommended',
  shapes: hasKeysShapes('WritableKeysOf', 'HasWritableKeys'),
});
