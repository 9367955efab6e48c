import { tsExtras } from '../fixes/code.js';
import { createStaticCallRule } from '../ts-extras/call-rules.js';
import { objectListVerdict, valueChange } from '../ts-extras/object-lists.js';

export default createStaticCallRule({
  name: 'prefer-ts-extras-object-values',
  id: 'R031',
  tier: 'strict',
  owner: 'Object',
  method: 'values',
  helper: tsExtras('objectValues'),
  argumentCount: [1, 1],
  judge: (file, call) => objectListVerdict(file, call, valueChange),
});
