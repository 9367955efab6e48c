import { tsExtras } from '../fixes/code.js';
import { createStaticCallRule } from '../ts-extras/call-rules.js';
import { deniedKeyVerdict } from '../ts-extras/key-checks.js';

export default createStaticCallRule({
  name: 'prefer-ts-extras-object-has-in',
  id: 'R028',
  tier: 'strict',
  topic: 'ts-extras/type-guards',
  owner: 'Reflect',
  method: 'has',
  helper: tsExtras('objectHasIn'),
  argumentCount: [2, 2],
  gain: 'it narrows the object to one that has the key',
  judge: ({ file, operands: [, key] }) => deniedKeyVerdict(file, key!),
});
