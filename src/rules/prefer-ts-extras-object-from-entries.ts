import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import type { TypeInformation } from '../compiler/type-information.js';
import { ts } from '../compiler/typescript.js';
import { tsExtras } from '../fixes/code.js';
import { needsCompiler, TRIABLE } from '../fixes/verdict.js';
import { createStaticCallRule } from '../ts-extras/call-rules.js';
import { arrayTypeOf, constrainedParts, isAlways, isAny, type ArrayType } from '../ts-extras/expression-types.js';
import { workaroundsAfter } from '../ts-extras/workarounds/later-uses.js';
import { objectOf } from '../ts-extras/workarounds/predictions.js';

function isPair(types: TypeInformation, type: TS.Type): boolean {
  const { checker } = types;
  if (!checker.isTupleType(type)) return isAny(type) || (type.flags & ts.TypeFlags.Never) !== 0;
  const { target } = type as TS.TupleTypeReference;
  const [key, , third] = checker.getTypeArguments(type as TS.TypeReference);
  const { Any, StringLike, NumberLike, ESSymbolLike } = ts.TypeFlags;
  return target.minLength === 2 && !third && isAlways(types, key!, Any | StringLike | NumberLike | ESSymbolLike);
}

function pairsIn(types: TypeInformation, entries: TSESTree.Node): [ArrayType, TS.Type[]] | undefined {
  const array = arrayTypeOf(types, entries);
  const pairs = array?.elements.flatMap((element) => constrainedParts(types, element));
  return pairs?.every((pair) => isPair(types, pair)) ? [array!, pairs] : undefined;
}

export default createStaticCallRule({
  name: 'prefer-ts-extras-object-from-entries',
  id: 'R027',
  tier: 'recommended-type-checked',
  owner: 'Object',
  method: 'fromEntries',
  helper: tsExtras('objectFromEntries', '0.16.1'),
  argumentCount: [1, 1],
  gain: 'the keys keep their types',
  judge({ file: { types }, operands: [entries] }) {
    if (!types) return entries.type === 'NewExpression' ? undefined : TRIABLE;
    if (isAny(types.typeOf(entries))) return needsCompiler('the entries are `any`, so give them a type first');
    return pairsIn(types, entries) && TRIABLE;
  },
  workarounds({ file, call, operands: [entries] }) {
    const found = pairsIn(file.types!, entries);
    return found ? workaroundsAfter(file, call, objectOf(file.types!, ...found)) : [];
  },
});
