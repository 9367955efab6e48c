import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import type { LintedFile } from '../source/linted-file.js';
import {
  enclosingFunction,
  isFunction,
  isMethodCall,
  soleResult,
  type FunctionNode,
  type MethodCall,
} from '../source/syntax.js';
import { hasBuiltinMember, haveSameMembers, isGeneric, presentParts, unionParts } from './expression-types.js';
import { arrayOf, NARROWER, SAME, UNRELATED, type TypeChange } from './flow/type-change.js';

/** `array.filter((parameter) => test)` */
export interface FilterCallback {
  call: MethodCall;
  callback: FunctionNode;
  parameter: TSESTree.Identifier;
  test: TSESTree.Expression;
}

export function filterCallbackOf(call: TSESTree.Node): FilterCallback | undefined {
  if (!isMethodCall(call, 'filter') || call.arguments.length !== 1) return undefined;
  const callback = call.arguments[0]!;
  if (!isFunction(callback) || callback.params.length !== 1) return undefined;
  const [parameter] = callback.params;
  const test = soleResult(callback);
  return parameter?.type === 'Identifier' && test ? { call, callback, parameter, test } : undefined;
}

export function isInFilterCallback(node: TSESTree.Node): boolean {
  const fn = enclosingFunction(node);
  return fn !== undefined && isMethodCall(fn.parent, 'filter') && fn.parent.arguments[0] === fn;
}

export function isParameter({ parameter }: FilterCallback, node: TSESTree.Node): boolean {
  return node.type === 'Identifier' && node.name === parameter.name;
}

/** Without types every `filter` might be an array's. */
export function mayFilterArray({ types }: LintedFile, { call }: FilterCallback): boolean {
  if (!types) return true;
  const parts = presentParts(types.typeOf(call.callee.object)).map((part) => types.checker.getApparentType(part));
  return parts.length > 0 && parts.every((part) => hasBuiltinMember(types, part, 'filter', ['Array', 'ReadonlyArray']));
}

/**
 * How the filtered array changes when a type guard takes the callback's place.
 * `keptBy` gives the members of the element type that the guard keeps, if it can tell.
 */
export function filteredChange(
  { types }: LintedFile,
  { call }: FilterCallback,
  keptBy: (element: TS.Type) => readonly TS.Type[] | undefined,
): TypeChange {
  const elementOf = (node: TSESTree.Node): TS.Type | undefined => {
    const [only, another] = types ? presentParts(types.typeOf(node)) : [];
    return only && !another && !isGeneric(only) ? only.getNumberIndexType() : undefined;
  };
  const [before, after] = [elementOf(call.callee.object), elementOf(call)];
  if (!before || !after || call.typeArguments) return UNRELATED;
  const kept = keptBy(before);
  if (kept && haveSameMembers(kept, unionParts(after))) return SAME;
  return arrayOf(before === after && !isGeneric(before) ? NARROWER : UNRELATED);
}
