import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import type { TypeInformation } from '../compiler/type-information.js';
import { tsExtras } from '../fixes/code.js';
import { needsCompiler } from '../fixes/verdict.js';
import { createMethodCallRule } from '../ts-extras/call-rules.js';
import { arrayTypeOf, unionParts } from '../ts-extras/expression-types.js';
import { SAME, UNRELATED } from '../ts-extras/flow/type-change.js';
import { resultVerdict } from '../ts-extras/proofs.js';

/** The element types of an argument once the receiver no longer lends it a type, if they can be told. */
function ownElements(types: TypeInformation, item: TSESTree.Node): TS.Type[] | undefined {
  if (item.type === 'Identifier' || item.type === 'MemberExpression') {
    const array = arrayTypeOf(types, item);
    return array?.isPlain ? array.elements : undefined;
  }
  if (item.type !== 'ArrayExpression') return undefined;
  if (!item.elements.every((element) => /^(?:Identifier|MemberExpression|Literal)$/.test(element?.type ?? '')))
    return undefined;
  return item.elements.map((element) => types.checker.getBaseTypeOfLiteralType(types.typeOf(element!)));
}

export default createMethodCallRule({
  name: 'prefer-ts-extras-array-concat',
  id: 'R002',
  tier: 'strict',
  receiver: 'array',
  method: 'concat',
  helper: tsExtras('arrayConcat'),
  argumentCount: [0, Infinity],
  judge(file, call) {
    const { types } = file;
    const array = types && arrayTypeOf(types, call.callee.object);
    if (!array || !call.arguments.every((item) => arrayTypeOf(types, item))) return undefined;
    const added = call.arguments.map((item) => ownElements(types, item));
    if (added.includes(undefined)) return needsCompiler('an argument may take its type from the receiver');
    const members = new Set(array.elements.flatMap(unionParts));
    const addsNothing = added.flat().every((element) => unionParts(element!).every((part) => members.has(part)));
    return resultVerdict(file, call, array.isPlain && array.elements.length === 1 && addsNothing ? SAME : UNRELATED);
  },
});
