import { createStaticCallRule } from '../families/helper-calls.js';
import { tsExtras } from '../fixes/code.js';
import { hasKeyVerdict } from '../helpers/key-checks.js';

export default createStaticCallRule({
  name: 'prefer-ts-extras-object-has-own',
  id: 'R029',
  tier: 'recommended-type-checked',
  topic: 'ts-extras/type-guards',
  owner: 'Object',
  method: 'hasOwn',
  helper: tsExtras('objectHasOwn', '0.16.1'),
  argumentCount: [2, 2],
  judge: hasKeyVerdict,
});
