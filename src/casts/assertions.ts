import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../source/linted-file.js';
import { importedNameOf } from '../source/scope.js';
import { survivingOverflow } from '../source/stack-overflow.js';

export type Cast = TSESTree.TSAsExpression | TSESTree.TSTypeAssertion;

/** `as T`, `<T>x` or `x!`. */
export type Assertion = Cast | TSESTree.TSNonNullExpression;

const isConst = (type: TSESTree.TypeNode): boolean =>
  type.type === 'TSTypeReference' && type.typeName.type === 'Identifier' && type.typeName.name === 'const';

/** `as const` is none. */
export const isCast = (node: TSESTree.Node): node is Cast =>
  (node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion') && !isConst(node.typeAnnotation);

export const isAssertion = (node: TSESTree.Node): node is Assertion =>
  isCast(node) || node.type === 'TSNonNullExpression';

/** A cast to `any`, `unknown` or `never`, which switches checking off. */
export const isEscapeHatch = (node: TSESTree.Node): boolean =>
  isCast(node) && /^TS(?:Any|Unknown|Never)Keyword$/.test(node.typeAnnotation.type);

/** What a cast in any spelling is applied to: an assertion, or `safeCastTo<T>()`. */
export function operandOf(file: LintedFile, node: TSESTree.Node): TSESTree.Node | undefined {
  if (isAssertion(node)) return node.expression;
  if (node.type !== 'CallExpression' || !node.typeArguments) return undefined;
  const [[only, another], imported] = [node.arguments, importedNameOf(file, node.callee)];
  const isSafeCast = imported?.source === 'ts-extras' && imported.name === 'safeCastTo';
  return isSafeCast && !another && only?.type !== 'SpreadElement' ? only : undefined;
}

export function withoutCasts(file: LintedFile, node: TSESTree.Node): TSESTree.Node {
  let inner = node;
  for (let operand; (operand = operandOf(file, inner));) inner = operand;
  return inner;
}

export function withCasts(file: LintedFile, node: TSESTree.Node): TSESTree.Node {
  let outer = node;
  while (operandOf(file, outer.parent!) === outer) outer = outer.parent!;
  return outer;
}

/** Calls back for the wanted assertions of a file with types, after one round trip for their types. */
export function onAssertions<Wanted extends Assertion>(
  file: LintedFile,
  isWanted: (node: Assertion) => node is Wanted,
  inspect: (node: Wanted) => void,
): TSESLint.RuleListener {
  const { types } = file;
  if (!types) return {};
  const found: Wanted[] = [];
  const collect = (node: Assertion): void => {
    if (isAssertion(node) && isWanted(node)) found.push(node);
  };
  return {
    TSAsExpression: collect,
    TSTypeAssertion: collect,
    TSNonNullExpression: collect,
    'Program:exit'() {
      types.foresee?.(found.flatMap((node) => [node.expression, node]));
      found.forEach(survivingOverflow(file, inspect));
    },
  };
}
