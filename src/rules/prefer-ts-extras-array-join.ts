import type { TSESTree } from '@typescript-eslint/utils';
import type { TypeInformation } from '../compiler/type-information.js';
import { ts } from '../compiler/typescript.js';
import { tsExtras } from '../fixes/code.js';
import { TRIABLE } from '../fixes/verdict.js';
import { createMethodCallRule } from '../ts-extras/call-rules.js';
import { arrayTypeOf, isAlways, unionParts } from '../ts-extras/expression-types.js';

const MOST_COMBINATIONS = 1000;

/** `Join` multiplies out the unions in a written list, and in each of its templates. */
function combinationsIn(types: TypeInformation, node: TSESTree.Node | null): number {
  const parts =
    node?.type === 'ArrayExpression' ? node.elements : node?.type === 'TemplateLiteral' ? node.expressions : undefined;
  if (parts) return parts.reduce((product, part) => product * combinationsIn(types, part), 1);
  return node ? unionParts(types.typeOf(node)).length : 1;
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
  gain: 'a list of literals joins to a literal type',
  judge({ file: { types }, operands: [list, delimiter] }) {
    const array = types && arrayTypeOf(types, list, 'join');
    if (!array) return undefined;
    const { Any, Never, StringLike, NumberLike, BigIntLike, BooleanLike, Null, Undefined } = ts.TypeFlags;
    const joinable = Any | Never | StringLike | NumberLike | BigIntLike | BooleanLike | Null | Undefined;
    if (!array.elements.every((element) => isAlways(types, element, joinable))) return undefined;
    if (delimiter && !isAlways(types, types.typeOf(delimiter), Any | StringLike)) return undefined;
    return combinationsIn(types, list) > MOST_COMBINATIONS
      ? { kind: 'overload', reason: `the joined type would have over ${MOST_COMBINATIONS} members` }
      : TRIABLE;
  },
});
