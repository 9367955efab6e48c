import { tsExtras } from '../fixes/code.js';
import { createStaticCallRule } from '../ts-extras/call-rules.js';
import { hasKeyVerdict } from '../ts-extras/key-checks.js';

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
