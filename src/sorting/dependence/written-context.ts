import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../../basics/memoize.js';
import type { LintedFile } from '../../source/linted-file.js';
import { isJavaScriptFile } from '../../source/module-format.js';
import { nearbyVariable } from '../../source/scope.js';
import { enclosingFunction, isFunction, type FunctionNode } from '../../source/syntax.js';

function mayBeTypeScript(file: LintedFile): boolean {
  if (/\.(?:[cm]?tsx?|vue|svelte)$/.test(file.path)) return true;
  // Text from standard input or from a processor has no telling name.
  return !isJavaScriptFile(file) && file.sourceCode.parserServices?.esTreeNodeToTSNodeMap !== undefined;
}

/** Whether the compiler checks this file, as far as can be seen. */
export const isTypeChecked = memoize(
  (file: LintedFile): boolean =>
    mayBeTypeScript(file) ||
    file.types?.options.checkJs === true ||
    file.sourceCode.parserServices?.program?.getCompilerOptions().checkJs === true ||
    file.sourceCode.getAllComments().some(({ value }) => /^\s*@ts-check\b/.test(value)),
);

/** The expression around this one, if that may evaluate to this one's value and is no type assertion. */
export function passedOnBy(node: TSESTree.Node): TSESTree.Node | undefined {
  const parent = node.parent!;
  if (parent.type === 'ConditionalExpression') return parent.test === node ? undefined : parent;
  if (parent.type === 'SequenceExpression') return parent.expressions.at(-1) === node ? parent : undefined;
  return /^(?:Await|Chain|Logical|TSNonNull)Expression$/.test(parent.type) ? parent : undefined;
}

const HOLDS_VALUE = /^(?:Property|SpreadElement|TSTypeAssertion|(?:Array|Object|TSAs|TSSatisfies)Expression)$/;

/** The node around this one, if that has this one's value or holds it as an entry. */
export const heldBy = (node: TSESTree.Node): TSESTree.Node | undefined =>
  HOLDS_VALUE.test(node.parent!.type) ? node.parent : passedOnBy(node);

/** The function that returns this expression. */
export function returnedBy(node: TSESTree.Node): FunctionNode | undefined {
  const parent = node.parent!;
  if (parent.type === 'ArrowFunctionExpression') return parent.body === node ? parent : undefined;
  return parent.type === 'ReturnStatement' ? enclosingFunction(parent) : undefined;
}

/** The function that a callee names, if this file defines it once, with no overloads and no other declared type. */
export function functionNamedBy(file: LintedFile, callee: TSESTree.Node): FunctionNode | undefined {
  if (isFunction(callee)) return callee;
  const definitions = callee.type === 'Identifier' ? nearbyVariable(file, callee)?.defs : undefined;
  if (definitions?.length !== 1) return undefined;
  const { type, node } = definitions[0]!;
  if (type === 'FunctionName') return isFunction(node) ? node : undefined;
  return type === 'Variable' && !node.id.typeAnnotation && node.init && isFunction(node.init) ? node.init : undefined;
}

export const parametersOf = ({ params }: FunctionNode): TSESTree.Parameter[] =>
  params.filter((parameter) => parameter.type !== 'Identifier' || parameter.name !== 'this');

export type Call = TSESTree.CallExpression | TSESTree.NewExpression;

export const isCall = (node: TSESTree.Node): node is Call =>
  node.type === 'CallExpression' || node.type === 'NewExpression';
