import { tsExtras } from '../fixes/code.js';
import { createMethodCallRule } from '../ts-extras/call-rules.js';
import { arrayTypeOf } from '../ts-extras/expression-types.js';
import { membershipVerdict } from '../ts-extras/membership.js';

export default createMethodCallRule({
  name: 'prefer-ts-extras-array-includes',
  id: 'R007',
  tier: 'strict',
  topic: 'ts-extras/type-guards',
  receiver: 'array',
  method: 'includes',
  helper: tsExtras('arrayIncludes', '0.16.1'),
  argumentCount: [1, 2],
  judge(file, call) {
    const array = file.types && arrayTypeOf(file.types, call.callee.object, 'includes');
    return array && membershipVerdict(file, call, array.elements);
  },
});
