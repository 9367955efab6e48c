import { isCallable, isGeneric, isObjectLike, unionParts } from '../analysis/expression-types.js';
import { UNRELATED } from '../analysis/flow/type-change.js';
import { createStaticCallRule } from '../families/helper-calls.js';
import { tsExtras } from '../fixes/code.js';
import { NEEDS_TYPES, resultVerdict } from '../helpers/proofs.js';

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
