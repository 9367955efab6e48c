import { tsExtras } from '../fixes/code.js';
import { TRIABLE } from '../fixes/verdict.js';
import { createMethodCallRule } from '../ts-extras/call-rules.js';
import { arrayTypeOf } from '../ts-extras/expression-types.js';

export default createMethodCallRule({
  name: 'prefer-ts-extras-array-concat',
  id: 'R002',
  tier: 'strict',
  receiver: 'array',
  method: 'concat',
  helper: tsExtras('arrayConcat'),
  argumentCount: [0, Infinity],
  gain: 'the lists may hold different types',
  judge: ({ file: { types }, operands }) =>
    types && operands.every((list) => arrayTypeOf(types, list)) ? TRIABLE : undefined,
});
