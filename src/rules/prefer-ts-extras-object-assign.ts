import { tsExtras } from '../fixes/code.js';
import { createStaticCallRule } from '../ts-extras/call-rules.js';
import { isCallable, isGeneric, isObjectLike, unionParts } from '../ts-extras/expression-types.js';
import { UNRELATED } from '../ts-extras/flow/type-change.js';
import { NEEDS_TYPES, resultVerdict } from '../ts-extras/proofs.js';

export default createStaticCallRule({
  name: 'prefer-ts-extras-object-assign',
  id: 'R125',
  tier: 'all',
  owner: 'Object',
  method: 'assign',
  helper: tsExtras('objectAssign'),
  argumentCount: [1, Infinity],
  judge(file, call) {
    const { types } = file;
    if (!types) return NEEDS_TYPES;
    // The helper's parameter is a conditional type that refuses functions, and so cannot accept a type parameter.
    const target = types.typeOf(call.arguments[0]!);
    const isAccepted = isObjectLike(types, target) && !isGeneric(target) && !unionParts(target).some(isCallable);
    return isAccepted ? resultVerdict(file, call, UNRELATED) : undefined;
  },
});
