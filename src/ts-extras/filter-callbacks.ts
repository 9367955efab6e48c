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
import { hasBuiltinMember, presentParts, unionParts } from './expression-types.js';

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

export const declaresPredicate = ({ callback }: FilterCallback): boolean =>
  callback.returnType?.typeAnnotation.type === 'TSTypePredicate';

export function isInFilterCallback(node: TSESTree.Node): boolean {
  const fn = enclosingFunction(node);
  return fn !== undefined && isMethodCall(fn.parent, 'filter') && fn.parent.arguments[0] === fn;
}

export function isParameter({ parameter }: FilterCallback, node: TSESTree.Node): boolean {
  return node.type === 'Identifier' && node.name === parameter.name;
}

/** Without types every `filter` might be an array's. */
export function mayFilterArray({ types }: LintedFile, call: MethodCall): boolean {
  if (!types) return true;
  const parts = presentParts(types.typeOf(call.callee.object)).map((part) => types.checker.getApparentType(part));
  return parts.length > 0 && parts.every((part) => hasBuiltinMember(types, part, 'filter', ['Array', 'ReadonlyArray']));
}

/** The members of the type of a list's elements. None without types. */
export function elementsOf({ types }: LintedFile, list: TSESTree.Node): readonly TS.Type[] {
  const lists = types ? presentParts(types.typeOf(list)) : [];
  return lists.flatMap((type) =>
    unionParts(types!.checker.getApparentType(type).getNumberIndexType() ?? types!.checker.getAnyType()),
  );
}
