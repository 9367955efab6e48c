import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../source/linted-file.js';
import { isExported, isGlobal, variableOf } from '../source/scope.js';
import { isMethodCall, withoutTypeSyntax } from '../source/syntax.js';

// Types do not say whether a property is an object's own, or what its prototype is. Only its literal does.

function constantValueOf(file: LintedFile, node: TSESTree.Node): TSESTree.Expression | null {
  const definition = variableOf(file, node)?.defs[0];
  const isConstant =
    definition?.type === 'Variable' && definition.parent.kind === 'const' && definition.node.id === definition.name;
  return isConstant ? definition.node.init : null;
}

function originOf(file: LintedFile, node: TSESTree.Node): TSESTree.Node {
  return withoutTypeSyntax(constantValueOf(file, withoutTypeSyntax(node)) ?? node);
}

function isPlainObjectLiteral(file: LintedFile, node: TSESTree.Node): boolean {
  const isPlain = (property: TSESTree.ObjectLiteralElement): boolean =>
    property.type === 'SpreadElement' ||
    (property.kind === 'init' && !file.sourceCode.getText(property.key).includes('__proto__'));
  return node.type === 'ObjectExpression' && node.properties.every(isPlain);
}

export function isKnownPlainObject(file: LintedFile, node: TSESTree.Node): boolean {
  return isPlainObjectLiteral(file, originOf(file, node));
}

/** An array literal of plain object literals, or a constant that holds one and is only ever filtered or mapped. */
export function isKnownArrayOfPlainObjects(file: LintedFile, node: TSESTree.Node): boolean {
  const origin = originOf(file, node);
  if (
    origin.type !== 'ArrayExpression' ||
    !origin.elements.every((element) => element && isPlainObjectLiteral(file, element))
  )
    return false;
  const variable = variableOf(file, withoutTypeSyntax(node));
  const onlyReads = ({ parent }: TSESTree.Node): boolean =>
    ['filter', 'map'].some((name) => isMethodCall(parent!.parent!, name) && parent!.parent.callee === parent);
  return (
    !variable ||
    (!isExported(variable) && variable.references.every(({ init, identifier }) => init || onlyReads(identifier)))
  );
}

function isArrayAnnotation(file: LintedFile, annotation: TSESTree.TypeNode): boolean {
  const type =
    annotation.type === 'TSTypeOperator' && annotation.operator === 'readonly' ? annotation.typeAnnotation : annotation;
  if (type?.type !== 'TSTypeReference') return type?.type === 'TSArrayType';
  return isGlobal(file, type.typeName, 'Array') || isGlobal(file, type.typeName, 'ReadonlyArray');
}

/** What syntax alone shows to be an array and no tuple: a literal, a constant that holds one, a variable typed `T[]`. */
export function isWrittenAsArray(file: LintedFile, node: TSESTree.Node): boolean {
  const definition = variableOf(file, node)?.defs[0];
  if (!definition) return node.type === 'ArrayExpression';
  const annotation = definition.name.type === 'Identifier' && definition.name.typeAnnotation?.typeAnnotation;
  if (annotation) return isArrayAnnotation(file, annotation);
  return constantValueOf(file, node)?.type === 'ArrayExpression';
}
