import type * as TS from 'typescript';
import { tsExtras } from '../fixes/code.js';
import { TRIABLE } from '../fixes/verdict.js';
import { createStaticCallRule } from '../ts-extras/call-rules.js';
import { isCallable, isGeneric, isObjectLike, unionParts } from '../ts-extras/expression-types.js';

/** The helper's result compares every key with every other. On a DOM element that takes millions of instantiations. */
const MOST_MEMBERS = 100;

const isLarge = (type: TS.Type): boolean => unionParts(type).some((part) => part.getProperties().length > MOST_MEMBERS);

export default createStaticCallRule({
  name: 'prefer-ts-extras-object-assign',
  id: 'R125',
  tier: 'all',
  owner: 'Object',
  method: 'assign',
  helper: tsExtras('objectAssign'),
  argumentCount: [1, Infinity],
  gain: 'the result has the merged type, not an intersection',
  judge({ file: { types }, operands }) {
    if (!types) return TRIABLE;
    // The helper's parameter is a conditional type that refuses functions, and so cannot accept a type parameter.
    const target = types.typeOf(operands[0]);
    if (!isObjectLike(types, target) || isGeneric(target) || unionParts(target).some(isCallable)) return undefined;
    return operands.map(types.typeOf).some(isLarge)
      ? { kind: 'overload', reason: `a type with over ${MOST_MEMBERS} members would overload the compiler` }
      : TRIABLE;
  },
});
