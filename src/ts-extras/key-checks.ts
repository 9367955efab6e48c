import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { withoutCasts } from '../casts/assertions.js';
import { droppingCast } from '../casts/removal.js';
import { ts } from '../compiler/typescript.js';
import type { Cleanup } from '../fixes/rewrite.js';
import { changesBehaviour, TRIABLE, type Verdict } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { isGlobal } from '../source/scope.js';
import { isMethodCall, mayShortCircuit, memberName, type MethodCall } from '../source/syntax.js';
import type { CallSite } from './call-rules.js';
import { constrainedParts, isAlways, isAny, isAnyOrUnknown, typeOf } from './expression-types.js';
import { readSameValue } from './references.js';
import { castsUnder } from './workarounds/guarded-uses.js';

const DENIED_KEYS = ['constructor', '__proto__'];

/** `keyIn` and `objectHasIn` deny two keys that the built-ins find. */
export function deniedKeyVerdict({ types }: LintedFile, key: TSESTree.Node): Verdict {
  const isOtherKey = (part: TS.Type): boolean =>
    part.isStringLiteral()
      ? !DENIED_KEYS.includes(part.value)
      : isAlways(types!, part, ts.TypeFlags.NumberLike | ts.TypeFlags.ESSymbolLike);
  const isSafe =
    key.type === 'Literal'
      ? !DENIED_KEYS.includes(String(key.value))
      : types && constrainedParts(types, types.typeOf(key)).every(isOtherKey);
  return isSafe ? TRIABLE : changesBehaviour('it answers false for `constructor` and `__proto__`');
}

/** Whether the cast stands before a read of the guarded key, and gives that read no type of its own. */
function onlyAllowsRead(file: LintedFile, cast: TSESTree.Node, key: TSESTree.Node): boolean {
  const read = cast.parent!;
  if (read.type !== 'MemberExpression' || read.object !== cast || !isAnyOrUnknown(typeOf(file, read))) return false;
  return key.type === 'Literal'
    ? memberName(read) === key.value
    : read.computed && readSameValue(file, read.property, key);
}

/** `objectHasOwn` takes any value and any key, and narrows the value to one that has the key. */
export function ownKeyWorkarounds({ file, call, operands }: CallSite): Cleanup[] {
  const [object, key] = operands.map((operand) => withoutCasts(file, operand)) as [TSESTree.Node, TSESTree.Node];
  const { StringLike, NumberLike, ESSymbolLike } = ts.TypeFlags;
  const isKey = isAlways(file.types!, typeOf(file, key), StringLike | NumberLike | ESSymbolLike);
  if (isAny(typeOf(file, object))) return isKey ? droppingCast(file, operands[1]!, true) : [];
  return [
    ...operands.slice(0, isKey ? 2 : 1).flatMap((operand) => droppingCast(file, operand, true)),
    ...castsUnder(file, call, object)
      .filter((cast) => onlyAllowsRead(file, cast, key))
      .flatMap((cast) => droppingCast(file, cast, false)),
  ];
}

/** `Object.prototype.hasOwnProperty.call(…)`, and the same on `{}` or on `Object` itself. */
export function borrowsHasOwnProperty(file: LintedFile, call: TSESTree.Node): call is MethodCall {
  if (!isMethodCall(call, 'call') || mayShortCircuit(call)) return false;
  const method = call.callee.object;
  if (method.type !== 'MemberExpression' || memberName(method) !== 'hasOwnProperty') return false;
  const owner = method.object;
  if (owner.type === 'ObjectExpression') return owner.properties.length === 0;
  return isGlobal(
    file,
    owner.type === 'MemberExpression' && memberName(owner) === 'prototype' ? owner.object : owner,
    'Object',
  );
}
