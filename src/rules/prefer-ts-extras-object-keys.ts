import { createStaticCallRule } from '../families/helper-calls.js';
import { tsExtras } from '../fixes/code.js';
import { keyChange, objectListVerdict } from '../helpers/object-lists.js';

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
