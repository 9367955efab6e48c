import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from './linted-file.js';
import { functionNamedBy, isTypeChecked, passedOnBy, returnedBy, type FunctionNode } from './written-context.js';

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

function returnedValues({ body }: FunctionNode): TSESTree.Node[] {
  if (body.type !== 'BlockStatement') return [body];
  return body.body.flatMap((statement) => (statement.type === 'ReturnStatement' && statement.argument) || []);
}

/** The parts of an expression that get their expected type from the whole. */
function partsInContext(node: TSESTree.Node): readonly (TSESTree.Node | null)[] {
  switch (node.type) {
    case 'ObjectExpression':
      return node.properties.map((property) => (property.type === 'Property' ? property.value : property.argument));
    case 'ArrayExpression':
      return node.elements;
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'LogicalExpression':
      return [node.left, node.right];
    case 'CallExpression':
    case 'NewExpression':
      return node.arguments;
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSAsExpression':
      return [node.expression];
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return returnedValues(node);
    default:
      return [];
  }
}

const knownRoles = new WeakMap<TSESTree.Node, CallbackRole>();

export function callbackRole(value: TSESTree.Node): CallbackRole {
  if (value.type === 'Literal' || value.type === 'Identifier') return CallbackRole.none;
  let role: CallbackRole = CallbackRole.none;
  const pending: TSESTree.Node[] = [value];
  for (let node = pending.pop(); node && role !== CallbackRole.takesTypes; node = pending.pop()) {
    const known = knownRoles.get(node);
    if (known !== undefined) {
      if (known > role) role = known;
      continue;
    }
    // A method is put off for its `this` alone.
    if (node.type === 'FunctionExpression') role = CallbackRole.givesTypes;
    if ('params' in node && (node as FunctionNode).params.some(isUntyped)) role = CallbackRole.takesTypes;
    for (const part of partsInContext(node)) if (part) pending.push(part);
  }
  knownRoles.set(value, role);
  return role;
}

function mayInferTypeArguments(file: LintedFile, call: TSESTree.CallExpression | TSESTree.NewExpression): boolean {
  if (call.typeArguments) return false;
  if (!file.types) {
    const called = functionNamedBy(file, call.callee);
    return !called || Boolean(called.typeParameters);
  }
  const type = file.types.typeOf(call.callee).getNonNullableType();
  const signatures = call.type === 'NewExpression' ? type.getConstructSignatures() : type.getCallSignatures();
  return signatures.some(({ typeParameters }) => typeParameters?.length);
}

/** Whether an expression is, or is part of, an argument from which the compiler may infer type arguments. */
export function mayFeedInference(file: LintedFile, expression: TSESTree.Node): boolean {
  if (!isTypeChecked(file)) return false;
  for (let node: TSESTree.Node | undefined = expression; node;) {
    const parent: TSESTree.Node = node.parent!;
    switch (parent.type) {
      case 'CallExpression':
      case 'NewExpression':
        return parent.callee !== node && mayInferTypeArguments(file, parent);
      case 'JSXExpressionContainer':
      case 'JSXSpreadAttribute':
      case 'TemplateLiteral':
        return true;
      case 'ArrayExpression':
      case 'ObjectExpression':
      case 'Property':
      case 'SpreadElement':
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSTypeAssertion':
        node = parent;
        break;
      default:
        node = passedOnBy(node) ?? returnedBy(node);
    }
  }
  return false;
}
