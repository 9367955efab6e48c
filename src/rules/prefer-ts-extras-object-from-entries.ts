import type * as TS from 'typescript';
import type { TypeInformation } from '../compiler/type-information.js';
import { ts } from '../compiler/typescript.js';
import { tsExtras } from '../fixes/code.js';
import { createStaticCallRule } from '../ts-extras/call-rules.js';
import { arrayTypeOf, constrainedParts, hasFixedLength, isAlways, isAny } from '../ts-extras/expression-types.js';
import { NARROWER, UNRELATED } from '../ts-extras/flow/type-change.js';
import { NEEDS_TYPES, resultVerdict } from '../ts-extras/proofs.js';

function isPair(types: TypeInformation, type: TS.Type): boolean {
  const { checker } = types;
  if (!checker.isTupleType(type)) return isAny(type) || (type.flags & ts.TypeFlags.Never) !== 0;
  const { target } = type as TS.TupleTypeReference;
  const [key, , third] = checker.getTypeArguments(type as TS.TypeReference);
  const { Any, StringLike, NumberLike, ESSymbolLike } = ts.TypeFlags;
  return target.minLength === 2 && !third && isAlways(types, key!, Any | StringLike | NumberLike | ESSymbolLike);
}

export default createStaticCallRule({
  name: 'prefer-ts-extras-object-from-entries',
  id: 'R027',
  tier: 'recommended-type-checked',
  owner: 'Object',
  method: 'fromEntries',
  helper: tsExtras('objectFromEntries', '0.16.1'),
  argumentCount: [1, 1],
  judge(file, call) {
    const { types } = file;
    const entries = call.arguments[0]!;
    if (!types) return entries.type === 'NewExpression' ? undefined : NEEDS_TYPES;
    const array = arrayTypeOf(types, entries);
    const pairs = array?.elements.flatMap((element) => constrainedParts(types, element));
    if (!array || !pairs?.every((pair) => isPair(types, pair))) return undefined;
    // A list of fixed length gives required keys, which fit the index signature that the built-in gave.
    const valueType = types.typeOf(call).getStringIndexType();
    const keepsValues = hasFixedLength(types, array.type) && valueType !== undefined && !isAny(valueType);
    return resultVerdict(file, call, keepsValues && entries.type !== 'ArrayExpression' ? NARROWER : UNRELATED);
  },
});
