import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import type { LintedFile } from '../../source/linted-file.js';
import { nearbyVariable } from '../../source/scope.js';
import { childrenOf, descendants, isFunction, type FunctionNode } from '../../source/syntax.js';
import { buildsSchema } from './pure-calls.js';
import { functionNamedBy, heldBy, isCall, isTypeChecked, returnedBy, type Call } from './written-context.js';

/**
 * While it infers the type arguments of a call, the compiler puts off the functions whose types depend on the call,
 * then checks them from left to right. Each can give types to those after it.
 */
export const CallbackRole = { none: 0, givesTypes: 1, takesTypes: 2 } as const;
export type CallbackRole = (typeof CallbackRole)[keyof typeof CallbackRole];

function isUntyped(parameter: TSESTree.Parameter): boolean {
  const declared = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
  return !('typeAnnotation' in declared && declared.typeAnnotation);
}

/** `this` is one more parameter of a method, which is put off for it even if it is not used. */
function roleOfFunction({ sourceCode }: LintedFile, node: FunctionNode): CallbackRole {
  if (node.params.some(isUntyped)) return CallbackRole.takesTypes;
  if (node.type === 'ArrowFunctionExpression') return CallbackRole.none;
  return /\bthis\b/.test(sourceCode.getText(node)) ? CallbackRole.takesTypes : CallbackRole.givesTypes;
}

const holdsStatements = ({ type }: TSESTree.Node): boolean => /Statement$|^SwitchCase$|^CatchClause$/.test(type);

/** The parts of an expression that get their expected type from the whole. */
function partsInContext(file: LintedFile, node: TSESTree.Node): TSESTree.Node[] {
  if (isCall(node)) return buildsSchema(file, node) ? [] : node.arguments;
  if (!isFunction(node)) return childrenOf(file, node).filter(heldBy);
  return [...descendants(file, node.body, holdsStatements)].filter(returnedBy);
}

const knownRoles = new WeakMap<TSESTree.Node, CallbackRole>();

export function callbackRole(file: LintedFile, value: TSESTree.Node): CallbackRole {
  if (/^(?:Literal|Identifier|MemberExpression)$/.test(value.type)) return CallbackRole.none;
  let role: CallbackRole = CallbackRole.none;
  const pending: TSESTree.Node[] = [value];
  for (let node = pending.pop(); node && role !== CallbackRole.takesTypes; node = pending.pop()) {
    const known = knownRoles.get(node);
    const own = known ?? (isFunction(node) ? roleOfFunction(file, node) : CallbackRole.none);
    if (own > role) role = own;
    if (known !== undefined || own === CallbackRole.takesTypes) continue;
    for (const part of partsInContext(file, node)) pending.push(part);
  }
  knownRoles.set(value, role);
  return role;
}

/** A generic function takes its type arguments from the callbacks before it, without being put off itself. */
export function mayBeGenericFunction(file: LintedFile, value: TSESTree.Node): boolean {
  if (isFunction(value)) return Boolean(value.typeParameters);
  if (value.type !== 'Identifier' && value.type !== 'MemberExpression') return false;
  if (file.types) return hasGeneric(file.types.typeOf(value).getNonNullableType().getCallSignatures());
  const definitions = nearbyVariable(file, value.type === 'Identifier' ? value : value.object)?.defs ?? [];
  return (
    definitions.some(({ type, node }) => type === 'ImportBinding' || node.type === 'TSDeclareFunction') ||
    Boolean(functionNamedBy(file, value)?.typeParameters)
  );
}

function hasGeneric(signatures: readonly TS.Signature[]): boolean {
  return signatures.some(({ typeParameters }) => typeParameters?.length);
}

function mayInferTypeArguments(file: LintedFile, call: Call): boolean {
  if (call.typeArguments) return false;
  if (!file.types) {
    const called = functionNamedBy(file, call.callee);
    return !called || Boolean(called.typeParameters);
  }
  const type = file.types.typeOf(call.callee).getNonNullableType();
  return hasGeneric(call.type === 'NewExpression' ? type.getConstructSignatures() : type.getCallSignatures());
}

/** Whether an expression is, or is part of, an argument from which the compiler may infer type arguments. */
export function mayFeedInference(file: LintedFile, expression: TSESTree.Node): boolean {
  if (!isTypeChecked(file)) return false;
  let node = expression;
  for (let outer; (outer = heldBy(node) ?? returnedBy(node));) node = outer;
  const parent = node.parent!;
  if (isCall(parent)) return parent.callee !== node && mayInferTypeArguments(file, parent);
  return /^(?:JSXExpressionContainer|JSXSpreadAttribute|TemplateLiteral)$/.test(parent.type);
}
