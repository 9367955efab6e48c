import type * as TS from 'typescript';
import { ts, tsUtils } from '../../compiler/typescript.js';
import { PATTERN_KEY } from '../declaring/marker.js';
import { step } from '../limits.js';
import { perProject } from '../project.js';
import { libraryOf } from '../sources/libraries.js';
import { TYPIA_KEY } from '../sources/typia.js';
import { aliasDeclaration } from '../symbols.js';
import { annotate } from './annotate.js';
import { patternShapeFrom } from './named-types.js';
import { typiaShape } from './schema-shapes.js';
import {
  ANY_OBJECT,
  ANYTHING,
  intersection,
  isInexact,
  lazy,
  NO_BINDINGS,
  NOTHING,
  union,
  UNKNOWN,
  views,
  withoutDoubt,
  type Lazy,
  type Shape,
  type ShapeReader,
} from './shape.js';

const lazyShapes = (project: ShapeReader, types: readonly TS.Type[] = []): Lazy[] =>
  types.map((type) => lazy(() => shapeOfType(project, type)));

function readObjectType(project: ShapeReader, type: TS.ObjectType): Shape {
  const { checker } = project;
  const symbol = type.getSymbol();
  if (tsUtils.isTupleTypeReference(type)) {
    const elements = type.target.elementFlags.map((flags, index) => {
      const shape = lazy(() => shapeOfType(project, checker.getTypeArguments(type)[index]!));
      const list: Shape = { kind: 'array', element: shape };
      return { shape: flags & ts.ElementFlags.Rest ? () => list : shape, isRest: !!(flags & ts.ElementFlags.Variable) };
    });
    return { kind: 'tuple', elements };
  }
  const declaration = symbol?.declarations?.[0];
  if (!symbol || !declaration) return UNKNOWN;

  const marker = ts.isTypeLiteralNode(declaration) && declaration.members.length === 1 && type.getProperty(PATTERN_KEY);
  if (marker) {
    const source = checker.getNonNullableType(checker.getTypeOfSymbol(marker));
    // The checker spells out a union in a template, which loses that each round of a loop may take another member.
    return patternShapeFrom(project, source.isUnion() ? ANYTHING : shapeOfType(project, source), declaration);
  }
  const tag = ts.isTypeLiteralNode(declaration) && declaration.members.length === 1 && type.getProperty(TYPIA_KEY);
  if (tag)
    return (
      typiaShape(project, { kind: 'resolved', type: checker.getNonNullableType(checker.getTypeOfSymbol(tag)) }) ??
      ANYTHING
    );
  if (type.objectFlags & (ts.ObjectFlags.Reference | ts.ObjectFlags.ClassOrInterface)) {
    const typeArguments = tsUtils.isTypeReference(type) ? checker.getTypeArguments(type) : [];
    return project.instantiate(symbol, lazyShapes(project, typeArguments));
  }
  const written = (): Shape =>
    aliasDeclaration(type.aliasSymbol)
      ? project.instantiate(type.aliasSymbol!, lazyShapes(project, type.aliasTypeArguments))
      : project.shapeOfNode(declaration as TS.Node as TS.TypeNode);
  if (ts.isMappedTypeNode(declaration)) {
    // What a schema library computes says nothing as it is written.
    return views([libraryOf(declaration.getSourceFile()) ? ANYTHING : written(), { kind: 'resolved', type }]);
  }
  if (aliasDeclaration(type.aliasSymbol) ?? ts.isTypeNode(declaration)) return written();
  if (ts.isObjectLiteralExpression(declaration)) return { kind: 'object', symbol, bindings: NO_BINDINGS };
  if (ts.isFunctionExpression(declaration) || ts.isArrowFunction(declaration)) {
    return { kind: 'function', declarations: [declaration], bindings: NO_BINDINGS };
  }
  return project.shapeOfSymbol(symbol);
}

function readType(project: ShapeReader, type: TS.Type): Shape {
  const { Any, Unknown, Never, Instantiable, StringLike, NonPrimitive } = ts.TypeFlags;
  if (type.flags & (Any | Unknown)) return ANYTHING;
  if (type.flags & Never) return NOTHING;
  if (tsUtils.isObjectType(type)) return readObjectType(project, type);
  if (type.isUnionOrIntersection()) {
    const members = type.types.map((member) => shapeOfType(project, member));
    const shape = type.isUnion() ? union(members) : intersection(members);
    const alias = aliasDeclaration(type.aliasSymbol);
    if (!alias) return shape;
    // The alias as written may have members that the checker merged, such as two tagged strings.
    const written = alias.typeParameters ? ANYTHING : withoutDoubt(project.shapeOfNode(alias.type));
    return annotate(project, views([written, shape]), alias);
  }
  if (type.flags & Instantiable && !(type.flags & StringLike)) {
    const constraint = project.checker.getBaseConstraintOfType(type);
    return constraint && constraint !== type ? shapeOfType(project, constraint) : ANYTHING;
  }
  return type.flags & NonPrimitive ? ANY_OBJECT : { kind: 'primitive', type };
}

export const shapeOfType = perProject((project: ShapeReader, type: TS.Type): Shape =>
  step(() => readType(project, type)),
);

/** Adds the checker's account of a type to the written one. */
export function withCheckedType(project: ShapeReader, shape: Shape, type: TS.Type | undefined): Shape {
  return views([isInexact(shape) ? withoutDoubt(shape) : shape, type ? shapeOfType(project, type) : ANYTHING]);
}
