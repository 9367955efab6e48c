import type * as TS from 'typescript';
import { localVariable, symbolOfNode } from '../../compiler/binder.js';
import { literalType } from '../../compiler/literal-type.js';
import { ts } from '../../compiler/typescript.js';
import { heritageOf, valueParameters, writtenTypeOf } from '../declarations.js';
import { patternsOn, type Taggable } from '../declaring/declared-patterns.js';
import { step } from '../limits.js';
import { perProject, type Project } from '../project.js';
import { classOfThis, isConst, symbolAt } from '../symbols.js';
import { assignedValue, isFallback, isInJson } from '../syntax.js';
import { knownKey, nameOf } from '../values/known-values.js';
import { annotate, mayBeString, mayHold, widened } from './annotate.js';
import { resultOf } from './calls.js';
import { withCheckedType } from './checked-types.js';
import { awaitedOf, elementOf, propertyOf } from './members.js';
import {
  ANYTHING,
  arrayOf,
  hasPart,
  hasPattern,
  intersection,
  isDoubtful,
  isInexact,
  lazy,
  mapParts,
  NO_BINDINGS,
  NOTHING,
  partsOf,
  union,
  UNKNOWN,
  views,
  withoutDoubt,
  type Bindings,
  type Shape,
  type ShapeReader,
} from './shape.js';
import { parametersOf } from './signatures.js';
import { indexedShape } from './written-types.js';

const orUnknown = (shape: Shape): Shape => (shape === NOTHING ? UNKNOWN : shape);

const beingInherited = new Set<TS.Node>();

/** What the types that a class or an interface extends and implements demand of one of its members. */
export function inheritedShape(project: ShapeReader, member: TS.NamedDeclaration, bindings?: Bindings): Shape {
  const bases = heritageOf(ts.isParameter(member) ? member.parent.parent : member.parent);
  const isInherited = bases.length > 0 && !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static);
  const name = isInherited && member.name ? nameOf(project, member.name) : undefined;
  if (name === undefined || beingInherited.has(member)) return ANYTHING;
  beingInherited.add(member);
  try {
    // A shape cannot always tell what `Omit` has left out.
    const inherited = bases
      .filter((base) => project.checker.getTypeAtLocation(base).getProperty(name))
      .map((base) => propertyOf(project, project.shapeOfNode(base, bindings), name));
    return withoutDoubt(intersection(inherited.filter((shape) => shape !== NOTHING)));
  } finally {
    beingInherited.delete(member);
  }
}

/** Where the written types leave a member open, the checker's type for the whole object may know its declaration. */
function memberOf(project: ShapeReader, object: Shape, name: string | undefined, whole: TS.Node): Shape {
  const member = orUnknown(propertyOf(project, object, name));
  const checked = isInexact(member)
    ? propertyOf(project, project.shapeOfType(project.checker.getTypeAtLocation(whole)), name)
    : NOTHING;
  return checked === NOTHING ? member : views([member, checked]);
}

function destructuredShape(project: ShapeReader, element: TS.BindingElement): Shape {
  const pattern = element.parent;
  const whole = shapeOfDeclaration(project, pattern.parent);
  const source = isDoubtful(whole)
    ? withCheckedType(project, whole, project.checker.getTypeAtLocation(pattern))
    : whole;
  if (ts.isArrayBindingPattern(pattern)) {
    const index = pattern.elements.indexOf(element);
    return element.dotDotDotToken
      ? arrayOf(() => elementOf(project, source, index, true))
      : elementOf(project, source, index);
  }
  return element.dotDotDotToken
    ? source
    : memberOf(project, source, nameOf(project, element.propertyName ?? element.name), pattern);
}

function contextualParameter(project: ShapeReader, parameter: TS.ParameterDeclaration): Shape {
  const owner = parameter.parent;
  const isInContext =
    ts.isArrowFunction(owner) || ts.isFunctionExpression(owner) || ts.isObjectLiteralExpression(owner.parent);
  const hasPlainDefault = parameter.initializer !== undefined && ts.isStringLiteralLike(parameter.initializer);
  const mayHaveDocType = parameter.flags & ts.NodeFlags.JavaScriptFile;
  if (!isInContext && !mayHaveDocType && hasPlainDefault) return project.shapeOfType(project.checker.getStringType());
  const expected = isInContext ? project.expectedAt(owner) : ANYTHING;
  if (expected === ANYTHING) return UNKNOWN;
  const [all, index] = [parametersOf(project, expected), valueParameters(owner).indexOf(parameter)];
  return parameter.dotDotDotToken
    ? arrayOf(() => elementOf(project, all, index, true))
    : elementOf(project, all, index);
}

/** The shape of a declaration without a written type, which comes from its first value. */
export function inferredShape(project: ShapeReader, declaration: TS.Declaration): Shape {
  if (ts.isBindingElement(declaration)) return orUnknown(destructuredShape(project, declaration));
  if (ts.isParameter(declaration)) return orUnknown(contextualParameter(project, declaration));
  const loop = declaration.parent.parent;
  if (ts.isVariableDeclaration(declaration) && ts.isForOfStatement(loop)) {
    return orUnknown(elementOf(project, reliableShapeOf(project, loop.expression)));
  }
  const initializer = assignedValue(declaration) ?? (declaration as { initializer?: TS.Expression }).initializer;
  const shape = initializer ? shapeOfValue(project, initializer) : UNKNOWN;
  if (patternsOn(project, declaration).length > 0 && isDoubtful(shape)) {
    return withCheckedType(project, ANYTHING, project.checker.getTypeAtLocation(declaration));
  }
  return ts.isVariableDeclaration(declaration) && isConst(declaration) ? shape : widened(shape);
}

export function shapeOfDeclaration(
  project: ShapeReader,
  declaration: Taggable,
  bindings: Bindings = NO_BINDINGS,
): Shape {
  const node = writtenTypeOf(declaration);
  const own = node ? project.shapeOfNode(node, bindings) : step(() => inferredShape(project, declaration));
  const annotated = annotate(project, own, declaration);
  // An interface that gives a member a pattern of its own, as generated ones do, replaces that of its base.
  const inherits = ts.isPropertySignature(declaration)
    ? !hasPattern(annotated) &&
      hasPart(annotated, (part) => mayHold(project.settings.subject, part) || part.kind === 'array')
    : ts.isPropertyDeclaration(declaration) || ts.isParameterPropertyDeclaration(declaration, declaration.parent);
  return views([annotated, inherits ? inheritedShape(project, declaration, bindings) : ANYTHING]);
}

/** The shape of a variable, a function, a class or a member. */
export function shapeOfSymbol(project: ShapeReader, symbol: TS.Symbol, bindings: Bindings = NO_BINDINGS): Shape {
  const { Accessor, Class, Enum, Function, Method, Property, ValueModule, Variable } = ts.SymbolFlags;
  const { flags, declarations = [], valueDeclaration } = symbol;
  if (flags & (Class | Enum | ValueModule)) return { kind: 'namespace', symbol };
  if (flags & (Function | Method))
    return { kind: 'function', declarations: declarations.filter(ts.isFunctionLike), bindings };
  if (flags & Accessor) {
    const accessors = declarations.filter(ts.isAccessor);
    const typed = accessors.find(ts.isSetAccessor) ?? accessors[0]!;
    const node = writtenTypeOf(typed) ?? accessors.find(ts.isGetAccessor)?.type;
    const tagged = [...accessors, ...typed.parameters];
    return tagged.reduce(
      (shape, owner) => annotate(project, shape, owner),
      node ? project.shapeOfNode(node, bindings) : UNKNOWN,
    );
  }
  return flags & (Variable | Property) && valueDeclaration && !isInJson(valueDeclaration)
    ? shapeOfDeclaration(project, valueDeclaration, bindings)
    : UNKNOWN;
}

/** A string has methods of its own, so `includes` on a `Hex[] | string` may well be one of those. */
function boxed({ checker }: Project, shape: Shape): Shape {
  const isString = (part: Shape): boolean => part !== ANYTHING && mayBeString(part);
  const symbol = hasPart(shape, isString) && checker.getApparentType(checker.getStringType()).getSymbol();
  return symbol
    ? mapParts(shape, (part) => (isString(part) ? { kind: 'object', symbol, bindings: NO_BINDINGS } : part))
    : shape;
}

function shapeOfAccess(project: ShapeReader, access: TS.PropertyAccessExpression | TS.ElementAccessExpression): Shape {
  const { checker } = project;
  const isGlobal = ts.isIdentifier(access.expression) && access.expression.text === 'globalThis';
  if (ts.isPropertyAccessExpression(access) && (isGlobal || ts.isPrivateIdentifier(access.name)))
    return shapeOfName(project, access.name);
  const object = reliableShapeOf(project, access.expression);
  const name = ts.isPropertyAccessExpression(access) ? access.name.text : knownKey(project, access.argumentExpression);
  if (name === undefined && ts.isElementAccessExpression(access)) {
    return orUnknown(
      indexedShape(project, object, project.shapeOfType(checker.getTypeAtLocation(access.argumentExpression))),
    );
  }
  return memberOf(project, boxed(project, object), name, access.expression);
}

const shapeOfUnboundSymbol = perProject((project: ShapeReader, symbol: TS.Symbol) => shapeOfSymbol(project, symbol));

function shapeOfName(project: ShapeReader, name: TS.Node): Shape {
  const symbol = symbolAt(project.checker, name);
  return symbol ? shapeOfUnboundSymbol(project, symbol) : UNKNOWN;
}

function frozenShape(project: ShapeReader, node: TS.Expression): Shape {
  if (!ts.isArrayLiteralExpression(node) || node.elements.some(ts.isSpreadElement)) return shapeOfValue(project, node);
  const elements = node.elements.map((element) => ({
    shape: lazy(() => shapeOfValue(project, element)),
    isRest: false,
  }));
  return { kind: 'tuple', elements };
}

function readValue(project: ShapeReader, node: TS.Expression): Shape {
  const read = (inner: TS.Expression): Shape => shapeOfValue(project, inner);
  if (ts.isIdentifier(node)) return shapeOfName(project, node);
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return shapeOfAccess(project, node);
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return orUnknown(resultOf(project, node));
  if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) || ts.isSatisfiesExpression(node)) {
    return read(node.expression);
  }
  if (ts.isAssertionExpression(node)) {
    return ts.isConstTypeReference(node.type) ? frozenShape(project, node.expression) : project.shapeOfNode(node.type);
  }
  if (node.kind === ts.SyntaxKind.ThisKeyword) {
    const symbol = classOfThis(project.checker, node);
    return symbol ? { kind: 'object', symbol, bindings: NO_BINDINGS } : UNKNOWN;
  }
  if (ts.isAwaitExpression(node)) return awaitedOf(project, read(node.expression));
  if (ts.isConditionalExpression(node)) return union([read(node.whenTrue), read(node.whenFalse)]);
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) {
    return { kind: 'function', declarations: [node], bindings: NO_BINDINGS };
  }
  if (ts.isObjectLiteralExpression(node) && !node.properties.some(ts.isSpreadAssignment)) {
    return { kind: 'object', symbol: symbolOfNode(project.checker, node), bindings: NO_BINDINGS };
  }
  if (ts.isArrayLiteralExpression(node) && node.elements.length > 0 && node.elements.every(ts.isSpreadElement)) {
    const lists = node.elements as readonly TS.SpreadElement[];
    return arrayOf(() => union(lists.map((list) => elementOf(project, reliableShapeOf(project, list.expression)))));
  }
  if (ts.isBinaryExpression(node) && isFallback(node)) return union([read(node.left), read(node.right)]);
  return ts.isStringLiteralLike(node) ? project.shapeOfType(literalType(project.checker, node.text)) : UNKNOWN;
}

/** The shape of an expression, as far as declarations tell it. */
export const shapeOfValue = perProject((project: ShapeReader, node: TS.Expression): Shape =>
  step(() => readValue(project, node)),
);

const isObjectLike = (part: Shape): boolean => !['primitive', 'patterned', 'doubt'].includes(part.kind);

function mayBeNarrowed(part: Shape): boolean {
  return part === ANYTHING || (part.kind === 'union' && partsOf(part).filter(isObjectLike).length > 1);
}

/** A local that is written as `any` has opted out of types. */
function isDeclaredAny(symbol: TS.Symbol | undefined): boolean {
  const declaration = symbol?.valueDeclaration;
  return (
    declaration !== undefined &&
    ts.isVariableDeclaration(declaration) &&
    declaration.type?.kind === ts.SyntaxKind.AnyKeyword
  );
}

/** The shape of an expression, with the checker's account where declarations do not settle it. */
export const reliableShapeOf = perProject((project: ShapeReader, node: TS.Expression): Shape => {
  const shape = shapeOfValue(project, node);
  if (ts.isIdentifier(node) && isDeclaredAny(localVariable(project.checker, node))) return shape;
  const needsChecker = isDoubtful(shape) || hasPart(shape, mayBeNarrowed);
  return needsChecker ? withCheckedType(project, shape, project.checker.getTypeAtLocation(node)) : shape;
});
