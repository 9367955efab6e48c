import { tsExtras } from '../fixes/code.js';
import { createStaticCallRule } from '../ts-extras/call-rules.js';
import { keyChange, objectListVerdict } from '../ts-extras/object-lists.js';

export default createStaticCallRule({
  name: 'prefer-ts-extras-object-keys',
  id: 'R030',
  tier: 'strict',
  owner: 'Object',
  method: 'keys',
  helper: tsExtras('objectKeys'),
  argumentCount: [1, 1],
  judge: (file, call) => objectListVerdict(file, call, (_, type) => keyChange(type)),
});
