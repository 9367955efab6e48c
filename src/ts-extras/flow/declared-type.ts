import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import type { TypeInformation } from '../../compiler/type-information.js';
import { ts } from '../../compiler/typescript.js';
import { enclosingFunction, isFunction, memberName, type FunctionNode } from '../../source/syntax.js';
import { isAny, presentParts } from '../expression-types.js';

/**
 * Other rules turn these methods into helpers that infer from their operands. Such a fix may land in the same pass,
 * so a proof must not lean on today's signature.
 */
export const METHODS_THAT_BECOME_GENERIC: ReadonlySet<string | undefined> = new Set(
  'at has hasOwn includes isFinite isInteger isSafeInteger split'.split(' '),
);

export function mentionsAny(node: TS.Node | undefined, names: ReadonlySet<string>): boolean {
  const pending = node ? [node] : [];
  for (const current of pending) {
    if (ts.isIdentifier(current) && names.has(current.text)) return true;
    ts.forEachChild(current, (child) => void pending.push(child));
  }
  return false;
}

/** An array that starts as `[]` without an annotation looks like `any[]` where it grows, and infers from what it gets. */
function isGrowingArray(types: TypeInformation, node: TSESTree.Node): boolean {
  const declaration =
    node.type === 'Identifier' ? types.checker.getSymbolAtLocation(types.tsNode(node))?.valueDeclaration : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.type) return false;
  const element = types.typeOf(node).getNumberIndexType();
  return element !== undefined && isAny(element);
}

function isDeclaredParameter(
  types: TypeInformation,
  call: TSESTree.CallExpression | TSESTree.NewExpression,
  argument: TSESTree.Node,
): boolean {
  const { callee, typeArguments } = call;
  if (callee.type === 'MemberExpression') {
    const method = memberName(callee);
    if (METHODS_THAT_BECOME_GENERIC.has(method)) return false;
    if ((method === 'push' || method === 'unshift') && isGrowingArray(types, callee.object)) return false;
  }
  // A function that is called where it is written takes its parameters' types from the arguments.
  if (isFunction(callee)) return false;
  const calleeType = types.typeOf(callee).getNonNullableType();
  if (isAny(calleeType)) return true;
  const constructs = call.type === 'NewExpression' || callee.type === 'Super';
  const [signature, overload] = constructs ? calleeType.getConstructSignatures() : calleeType.getCallSignatures();
  if (!signature || overload || types.checker.getTypePredicateOfSignature(signature)) return false;
  if (!signature.typeParameters || typeArguments) return true;

  const index = call.arguments.indexOf(argument as TSESTree.Expression);
  if (call.arguments.slice(0, index).some(({ type }) => type === 'SpreadElement')) return false;
  const declaration = (signature.parameters[index] ?? signature.parameters.at(-1))?.valueDeclaration;
  const names = new Set(signature.typeParameters.map(({ symbol }) => symbol.name));
  return (
    declaration !== undefined &&
    ts.isParameter(declaration) &&
    !!declaration.type &&
    !mentionsAny(declaration.type, names)
  );
}

function hasDeclaredResult(types: TypeInformation, fn: FunctionNode | undefined): boolean {
  if (!fn || fn.generator) return false;
  const { parent, returnType } = fn;
  if (returnType) return true;
  if (parent.type === 'VariableDeclarator') return parent.id.typeAnnotation !== undefined;
  return parent.type === 'CallExpression' && parent.callee !== fn && isDeclaredParameter(types, parent, fn);
}

function isAnnotatedTarget(types: TypeInformation, target: TSESTree.Node): boolean {
  if (target.type !== 'Identifier' && target.type !== 'MemberExpression') return false;
  const declaration = types.checker.getSymbolAtLocation(types.tsNode(target))?.valueDeclaration;
  // Without a symbol, a member is an index signature or belongs to `any`.
  if (!declaration) return target.type === 'MemberExpression' && !isGrowingArray(types, target.object);
  return (declaration as { type?: TS.TypeNode }).type !== undefined;
}

function hasDeclaredType(types: TypeInformation, node: TSESTree.Node): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee !== node && isDeclaredParameter(types, parent, node);
    case 'ReturnStatement':
      return hasDeclaredResult(types, enclosingFunction(parent));
    case 'ArrowFunctionExpression':
      return parent.body === node && hasDeclaredResult(types, parent);
    case 'VariableDeclarator':
      return parent.id.typeAnnotation !== undefined;
    case 'PropertyDefinition':
      return parent.value === node && parent.typeAnnotation !== undefined;
    case 'AssignmentPattern':
      return parent.right === node && parent.left.typeAnnotation !== undefined;
    case 'AssignmentExpression':
      return (
        parent.operator === '=' &&
        parent.right === node &&
        parent.parent.type === 'ExpressionStatement' &&
        isAnnotatedTarget(types, parent.left)
      );
    default:
      return false;
  }
}

/** A variable of a union type is narrowed to whatever is assigned to it. */
export function narrowsOnAssignment(value: TSESTree.Node): boolean {
  return /^(?:VariableDeclarator|Assignment)/.test(value.parent!.type);
}

/** The declared type of the place that an expression goes straight into, if nothing is inferred from it there. */
export function declaredTypeFor(types: TypeInformation, node: TSESTree.Node): TS.Type | undefined {
  if (!hasDeclaredType(types, node)) return undefined;
  const type = types.checker.getContextualType(types.tsNode(node) as TS.Expression);
  return type && narrowsOnAssignment(node) && presentParts(type).length > 1 ? undefined : type;
}
