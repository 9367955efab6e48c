import { tsExtras } from '../fixes/code.js';
import { PROVEN, TRIABLE } from '../fixes/verdict.js';
import { createMethodCallRule } from '../ts-extras/call-rules.js';
import { arrayTypeOf, isGeneric } from '../ts-extras/expression-types.js';
import { isWrittenAsArray } from '../ts-extras/literal-origin.js';

export default createMethodCallRule({
  name: 'prefer-ts-extras-array-at',
  id: 'R001',
  tier: 'recommended-type-checked',
  receiver: 'array',
  method: 'at',
  helper: tsExtras('arrayAt'),
  argumentCount: [1, 1],
  gain: 'on a tuple it gives the type at that position',
  judge({ file, operands: [receiver, index] }) {
    const { types } = file;
    if (!types) return isWrittenAsArray(file, receiver) ? PROVEN : undefined;
    const array = arrayTypeOf(types, receiver, 'at');
    return array && (array.isPlain && !isGeneric(types.typeOf(index!)) ? PROVEN : TRIABLE);
  },
});
