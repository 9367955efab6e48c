import type * as TS from 'typescript';
import { symbolOfNode } from '../../compiler/binder.js';
import { literalType } from '../../compiler/literal-type.js';
import { ts } from '../../compiler/typescript.js';
import { step } from '../limits.js';
import { perProject } from '../project.js';
import { symbolAt } from '../symbols.js';
import { namesIn } from '../syntax.js';
import { conditionalShape } from './conditional-types.js';
import { mappedShape } from './mapped-types.js';
import { elementOf, propertyOf } from './members.js';
import { objectShape, shapeOfReference } from './named-types.js';
import {
  ANYTHING,
  arrayOf,
  intersection,
  lazy,
  mapParts,
  NO_BINDINGS,
  typeOfObject,
  union,
  UNKNOWN,
  type Bindings,
  type Shape,
  type ShapeReader,
  type TupleElement,
} from './shape.js';
import { templateShape } from './templates.js';

function tupleElement(project: ShapeReader, node: TS.TypeNode, bindings: Bindings): TupleElement {
  const isWrapped = ts.isNamedTupleMember(node) || ts.isRestTypeNode(node) || ts.isOptionalTypeNode(node);
  return {
    shape: lazy(() => shapeOfNode(project, isWrapped ? node.type : node, bindings)),
    isRest: ts.isRestTypeNode(node) || (ts.isNamedTupleMember(node) && node.dotDotDotToken !== undefined),
  };
}

/** The shape of `object[index]`. */
export function indexedShape(project: ShapeReader, object: Shape, index: Shape): Shape {
  const at = (key: Shape): Shape => {
    if (key.kind === 'patterned') return mapParts(key.base, at);
    if (key.kind !== 'primitive') return UNKNOWN;
    const { type } = key;
    if (type.isStringLiteral()) return propertyOf(project, object, type.value);
    if (type.isNumberLiteral()) return propertyOf(project, object, String(type.value));
    return type.flags & ts.TypeFlags.Number ? elementOf(project, object) : propertyOf(project, object, undefined);
  };
  const spelledOut = (key: Shape): Shape => {
    if (key.kind !== 'keys') return key;
    const type = project.checker.getTypeFromTypeNode(key.node);
    if (!(type.flags & ts.TypeFlags.Index)) return project.shapeOfType(type);
    const source = key.of();
    if (source.kind !== 'object') return UNKNOWN;
    const { checker } = project;
    const whole = typeOfObject(project, source);
    if (checker.getIndexInfosOfType(whole).length > 0) return UNKNOWN;
    return union(whole.getProperties().map(({ name }) => project.shapeOfType(literalType(checker, name))));
  };
  return mapParts(mapParts(index, spelledOut), at);
}

/** Braces, `?Hex`, `!Hex` and `Hex=` in a comment take the same strings as the type inside. */
const isDocWrapper = (node: TS.Node): node is TS.JSDocTypeExpression =>
  ts.isJSDocTypeExpression(node) ||
  ts.isJSDocNullableType(node) ||
  ts.isJSDocNonNullableType(node) ||
  ts.isJSDocOptionalType(node);

function readNode(project: ShapeReader, node: TS.TypeNode, bindings: Bindings): Shape {
  const { checker } = project;
  const read = (inner: TS.TypeNode): Shape => shapeOfNode(project, inner, bindings);
  const checked = (): Shape => project.shapeOfType(checker.getTypeFromTypeNode(node));

  if (ts.isTypeReferenceNode(node)) return shapeOfReference(project, node.typeName, node, bindings);
  if (ts.isExpressionWithTypeArguments(node)) return shapeOfReference(project, node.expression, node, bindings);
  if (ts.isUnionTypeNode(node)) return union(node.types.map(read));
  if (ts.isIntersectionTypeNode(node)) return intersection(node.types.map(read));
  if (ts.isParenthesizedTypeNode(node) || isDocWrapper(node)) return read(node.type);
  if (ts.isArrayTypeNode(node)) return arrayOf(() => read(node.elementType));
  if (ts.isTypeLiteralNode(node) || (ts.isJSDocTypeLiteral(node) && !node.isArrayType))
    return objectShape(project, symbolOfNode(project.checker, node), bindings);
  if (ts.isMappedTypeNode(node)) return mappedShape(project, node, bindings);
  if (ts.isIndexedAccessTypeNode(node)) return indexedShape(project, read(node.objectType), read(node.indexType));
  if (ts.isConditionalTypeNode(node)) return conditionalShape(project, node, bindings);
  if (ts.isTupleTypeNode(node)) {
    return { kind: 'tuple', elements: node.elements.map((element) => tupleElement(project, element, bindings)) };
  }
  if (ts.isFunctionTypeNode(node) || ts.isConstructorTypeNode(node)) {
    return { kind: 'function', declarations: [node], bindings };
  }
  if (ts.isTypeOperatorNode(node)) {
    if (node.operator === ts.SyntaxKind.KeyOfKeyword) return { kind: 'keys', of: lazy(() => read(node.type)), node };
    return read(node.type);
  }
  if (ts.isImportTypeNode(node)) {
    return node.qualifier && !node.isTypeOf ? shapeOfReference(project, node.qualifier, node, bindings) : checked();
  }
  if (ts.isTypeQueryNode(node)) {
    const symbol = node.typeArguments ? undefined : symbolAt(checker, node.exprName);
    const isWritten = symbol?.valueDeclaration && (symbol.valueDeclaration as { type?: TS.TypeNode }).type;
    return isWritten ? project.shapeOfSymbol(symbol) : checked();
  }
  if (ts.isTemplateLiteralTypeNode(node)) return templateShape(project, node, bindings);
  if (ts.isTypePredicateNode(node)) return ANYTHING;
  return ts.isLiteralTypeNode(node) || (ts.isToken(node) && !ts.isThisTypeNode(node)) ? checked() : UNKNOWN;
}

const readUnbound = perProject((project: ShapeReader, node: TS.TypeNode) => readNode(project, node, NO_BINDINGS));

function usesBindings(node: TS.TypeNode, bindings: Bindings): boolean {
  for (const { name } of bindings.keys()) if (namesIn(node).has(name)) return true;
  return false;
}

export function shapeOfNode(project: ShapeReader, node: TS.TypeNode, bindings: Bindings = NO_BINDINGS): Shape {
  return step(() => (usesBindings(node, bindings) ? readNode(project, node, bindings) : readUnbound(project, node)));
}
