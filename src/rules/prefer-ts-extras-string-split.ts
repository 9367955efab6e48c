import { ts } from '../compiler/typescript.js';
import { tsExtras } from '../fixes/code.js';
import { TRIABLE } from '../fixes/verdict.js';
import { createMethodCallRule } from '../ts-extras/call-rules.js';
import { isAlways } from '../ts-extras/expression-types.js';

export default createMethodCallRule({
  name: 'prefer-ts-extras-string-split',
  id: 'R034',
  tier: 'strict',
  receiver: 'string',
  method: 'split',
  helper: tsExtras('stringSplit'),
  argumentCount: [1, 1],
  gain: 'a literal splits into a tuple of literals',
  judge: ({ file: { types }, operands }) =>
    types && operands.every((operand) => isAlways(types, types.typeOf(operand), ts.TypeFlags.StringLike))
      ? TRIABLE
      : undefined,
});
