import { tsExtras } from '../fixes/code.js';
import { PROVEN } from '../fixes/verdict.js';
import { createMethodCallRule } from '../ts-extras/call-rules.js';
import { arrayTypeOf, isGeneric } from '../ts-extras/expression-types.js';
import { NARROWER, SAME, UNRELATED } from '../ts-extras/flow/type-change.js';
import { isWrittenAsArray } from '../ts-extras/literal-origin.js';
import { resultVerdict } from '../ts-extras/proofs.js';

export default createMethodCallRule({
  name: 'prefer-ts-extras-array-at',
  id: 'R001',
  tier: 'recommended-type-checked',
  receiver: 'array',
  method: 'at',
  helper: tsExtras('arrayAt'),
  argumentCount: [1, 1],
  judge(file, call) {
    const { types } = file;
    if (!types) return isWrittenAsArray(file, call.callee.object) ? PROVEN : undefined;
    const array = arrayTypeOf(types, call.callee.object, 'at');
    if (!array) return undefined;
    const index = types.typeOf(call.arguments[0]!);
    if (isGeneric(array.type) || isGeneric(index)) return resultVerdict(file, call, UNRELATED);
    const number = types.checker.getNumberType();
    const length = array.type.getProperty('length');
    const picksPosition = index !== number && (!length || types.checker.getTypeOfSymbol(length) !== number);
    return resultVerdict(file, call, picksPosition ? NARROWER : SAME);
  },
});
