import { tsExtras } from '../fixes/code.js';
import { worstOf } from '../fixes/verdict.js';
import { createStaticCallRule } from '../ts-extras/call-rules.js';
import { deniedKeyVerdict, hasKeyVerdict } from '../ts-extras/key-checks.js';

export default createStaticCallRule({
  name: 'prefer-ts-extras-object-has-in',
  id: 'R028',
  tier: 'strict',
  topic: 'ts-extras/type-guards',
  owner: 'Reflect',
  method: 'has',
  helper: tsExtras('objectHasIn'),
  argumentCount: [2, 2],
  judge: (file, call) => worstOf(deniedKeyVerdict(file, call.arguments[1]!), hasKeyVerdict(file, call)),
});
