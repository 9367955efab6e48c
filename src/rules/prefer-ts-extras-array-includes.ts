import { arrayTypeOf } from '../analysis/expression-types.js';
import { createMethodCallRule } from '../families/helper-calls.js';
import { tsExtras } from '../fixes/code.js';
import { membershipVerdict } from '../helpers/membership.js';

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
