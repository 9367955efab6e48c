import { tsExtras } from '../fixes/code.js';
import { createStaticCallRule } from '../ts-extras/call-rules.js';
import { entryChange, objectListVerdict } from '../ts-extras/object-lists.js';

export default createStaticCallRule({
  name: 'prefer-ts-extras-object-entries',
  id: 'R026',
  tier: 'strict',
  owner: 'Object',
  method: 'entries',
  helper: tsExtras('objectEntries', '0.19.0'),
  argumentCount: [1, 1],
  judge: (file, call) => objectListVerdict(file, call, entryChange),
});
