import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import type { TypeInformation } from '../compiler/type-information.js';
import { ts } from '../compiler/typescript.js';
import { tsExtras } from '../fixes/code.js';
import { needsCompiler } from '../fixes/verdict.js';
import { createMethodCallRule } from '../ts-extras/call-rules.js';
import { arrayTypeOf, isAlways, isGeneric, unionParts, type ArrayType } from '../ts-extras/expression-types.js';
import { NARROWER_STRING, SAME } from '../ts-extras/flow/type-change.js';
import { mayBeArrayLiteral } from '../ts-extras/index-reads.js';
import { resultVerdict } from '../ts-extras/proofs.js';

// `Join` recurses once for each element, and multiplies out their unions.
const MOST_ELEMENTS = 16;
const MOST_COMBINATIONS = 1000;

function positionTypes(
  types: TypeInformation,
  node: TSESTree.Node,
  { type }: ArrayType,
): readonly TS.Type[] | undefined {
  if (node.type !== 'ArrayExpression') {
    return types.checker.isTupleType(type) && !isGeneric(type)
      ? types.checker.getTypeArguments(type as TS.TypeReference)
      : undefined;
  }
  const positions = node.elements.map((element) => {
    if (element?.type !== 'SpreadElement') return element && types.typeOf(element);
    // A list of unknown length joins to `string`.
    const list = types.typeOf(element.argument);
    const isUnknownLength =
      !isGeneric(list) && !unionParts(list).some((part) => part.getProperty('0') ?? types.checker.isTupleType(part));
    return isUnknownLength ? types.checker.getStringType() : null;
  });
  return positions.includes(null) ? undefined : (positions as TS.Type[]);
}

export default createMethodCallRule({
  name: 'prefer-ts-extras-array-join',
  id: 'R008',
  tier: 'strict',
  receiver: 'array',
  method: 'join',
  helper: tsExtras('arrayJoin'),
  argumentCount: [0, 1],
  defaultArgument: ',',
  judge(file, call) {
    const { types } = file;
    const { object } = call.callee;
    const array = types && arrayTypeOf(types, object, 'join');
    if (!array) return undefined;
    const { Any, Never, StringLike, NumberLike, BigIntLike, BooleanLike, Null, Undefined } = ts.TypeFlags;
    const joinable = Any | Never | StringLike | NumberLike | BigIntLike | BooleanLike | Null | Undefined;
    const delimiters = call.arguments.map(types.typeOf);
    if (!array.elements.every((element) => isAlways(types, element, joinable))) return undefined;
    if (!delimiters.every((delimiter) => isAlways(types, delimiter, Any | StringLike))) return undefined;
    if (array.isPlain && !mayBeArrayLiteral(object)) return resultVerdict(file, call, SAME);

    const positions = positionTypes(types, object, array);
    const combinations = positions?.reduce((product, type) => product * unionParts(type).length, 1) ?? Infinity;
    const isOpen = [...(positions ?? []), ...delimiters].some((type) => isGeneric(type) || type.flags & (Any | Never));
    if (isOpen || combinations > MOST_COMBINATIONS || positions!.length > MOST_ELEMENTS || delimiters[0]?.isUnion()) {
      return needsCompiler('the compiler may not be able to work out the joined type');
    }
    const isOneSpread =
      object.type === 'ArrayExpression' && positions!.length === 1 && object.elements[0]?.type === 'SpreadElement';
    return resultVerdict(file, call, isOneSpread ? SAME : NARROWER_STRING);
  },
});
