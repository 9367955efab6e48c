import { arrayTypeOf, isGeneric } from '../analysis/expression-types.js';
import { NARROWER, SAME, UNRELATED } from '../analysis/flow/type-change.js';
import { createMethodCallRule } from '../families/helper-calls.js';
import { tsExtras } from '../fixes/code.js';
import { PROVEN } from '../fixes/verdict.js';
import { isWrittenAsArray } from '../helpers/literal-origin.js';
import { resultVerdict } from '../helpers/proofs.js';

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
