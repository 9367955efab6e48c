import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import type { LintedFile } from '../../source/linted-file.js';
import { variableOf } from '../../source/scope.js';
import { declaredTypeOf, isGeneric, presentParts, unionParts } from '../expression-types.js';
import { mentionsAny } from './declared-type.js';

/** `const list = []` takes its type from later pushes, and must not be handed to a function before the first. */
function isEvolvingArray(file: LintedFile, node: TSESTree.Node): boolean {
  const declarator = node.type === 'Identifier' ? variableOf(file, node)?.defs[0]?.node : undefined;
  if (declarator?.type !== 'VariableDeclarator' || declarator.id.typeAnnotation) return false;
  if (declarator.init && (declarator.init.type !== 'ArrayExpression' || declarator.init.elements.length > 0))
    return false;
  if (!file.types) return true;
  const flags = file.types.typeOf(node).getNumberIndexType()?.flags ?? 0;
  return (flags & (ts.TypeFlags.Any | ts.TypeFlags.Never)) !== 0;
}

/** Whether a call has a type parameter that no argument decides, so that the place it stands in does. */
function infersFromItsPlace({ types }: LintedFile, node: TSESTree.Node): boolean {
  const call = node.type === 'AwaitExpression' ? node.argument : node;
  if (!types || (call.type !== 'CallExpression' && call.type !== 'NewExpression') || call.typeArguments) return false;
  const declaration = types.checker.getResolvedSignature(types.tsNode(call))?.declaration as
    TS.SignatureDeclaration | undefined;
  const passed = declaration?.parameters.slice(0, call.arguments.length) ?? [];
  const isDecided = ({ name }: TS.TypeParameterDeclaration): boolean =>
    passed.some(({ type }) => mentionsAny(type, new Set([name.text])));
  return !(declaration?.typeParameters ?? []).every(isDecided);
}

/**
 * A type parameter with a union as its constraint is narrowed as that union where a member is read from it, or where
 * a plain type is expected. Anywhere else it stays a type parameter.
 */
function standsForItsConstraint(file: LintedFile, node: TSESTree.Node): boolean {
  const { types } = file;
  if (!types || (node.type !== 'Identifier' && node.type !== 'MemberExpression')) return false;
  const declared = declaredTypeOf(file, node);
  const hasUnionConstraint = (part: TS.Type): boolean =>
    isGeneric(part) && presentParts(types.checker.getBaseConstraintOfType(part) ?? part).length > 1;
  return !!declared && unionParts(declared).some(hasUnionConstraint) && !isGeneric(types.typeOf(node));
}

/** Whether an expression has the type that it has now when it becomes the argument of a generic helper. */
export function keepsTypeAsArgument(file: LintedFile, node: TSESTree.Node): boolean {
  return !isEvolvingArray(file, node) && !infersFromItsPlace(file, node) && !standsForItsConstraint(file, node);
}
