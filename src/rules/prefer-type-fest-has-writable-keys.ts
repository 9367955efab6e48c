import { hasKeysShapes } from '../type-fest/type-idioms.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-has-writable-keys',
  id: 'R120',
  description: 'Prefer `HasWritableKeys` from type-fest over testing `WritableKeysOf` against `never`',
  tier: 'recommended',
  shapes: hasKeysShapes('WritableKeysOf', 'HasWritableKeys'),
});
