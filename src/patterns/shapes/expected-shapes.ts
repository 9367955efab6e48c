import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import { firstIndexWhere } from '../../basics/ranges.js';
import { ts } from '../../compiler/typescript.js';
import { writtenTypeOf } from '../declarations.js';
import type { Taggable } from '../declaring/declared-patterns.js';
import { step } from '../limits.js';
import type { Project } from '../project.js';
import { symbolAt, withoutParentheses } from '../symbols.js';
import { castTypeOf, isCompound, isFallback, staticCallee } from '../syntax.js';
import type { ObjectLiteral } from '../values/given-members.js';
import { nameOf } from '../values/known-values.js';
import { annotate, widened } from './annotate.js';
import { expectedArgument, expectedProps } from './calls.js';
import { withCheckedType } from './checked-types.js';
import { literalFits } from './discriminants.js';
import { awaitedOf, elementOf, propertyOf } from './members.js';
import { expectedOfDefault } from './schema-shapes.js';
import {
  ANYTHING,
  arrayOf,
  hasPart,
  hasPattern,
  isDoubtful,
  isInexact,
  lazy,
  NOTHING,
  union,
  views,
  withoutDoubt,
  type Shape,
  type ShapeReader,
} from './shape.js';
import { returnedBy } from './signatures.js';
import { inferredShape, inheritedShape } from './value-shapes.js';

/** Where a value goes: what is expected of it, given what is expected of the node that it is a part of. */
interface Flow {
  into?: TS.Node;
  expected: (project: ShapeReader, outer: Shape) => Shape;
}

const passOn = (into: TS.Node): Flow => ({ into, expected: (_, outer) => outer });
const indexIn = (list: readonly TS.Node[], node: TS.Node): number =>
  firstIndexWhere(list, ({ pos }) => pos >= node.pos);
const firstSpreadIn = memoize((list: TS.ArrayLiteralExpression) => list.elements.findIndex(ts.isSpreadElement));

export function expectedProperty(project: ShapeReader, outer: Shape, property: TS.ObjectLiteralElement): Shape {
  const fits = (member: Shape): boolean => literalFits(project, property.parent as ObjectLiteral, member);
  const shape = propertyOf(project, outer, nameOf(project, property.name!), fits);
  return annotate(project, shape === NOTHING ? ANYTHING : shape, property);
}

export function expectedElement(project: ShapeReader, outer: Shape, element: TS.Node): Shape {
  const list = element.parent as TS.ArrayLiteralExpression;
  const [index, spread] = [indexIn(list.elements, element), firstSpreadIn(list)];
  return spread >= 0 && spread <= index ? elementOf(project, outer, spread, true) : elementOf(project, outer, index);
}

function expectedInitializer(project: ShapeReader, declaration: Taggable): Shape {
  if (writtenTypeOf(declaration) || ts.isBindingElement(declaration) || ts.isParameter(declaration)) {
    return project.shapeOfDeclaration(declaration);
  }
  const inherited = ts.isPropertyDeclaration(declaration) ? inheritedShape(project, declaration) : ANYTHING;
  return annotate(project, inherited, declaration);
}

function shapeOfTarget(project: ShapeReader, expression: TS.Expression): Shape {
  const target = withoutParentheses(expression);
  if (ts.isArrayLiteralExpression(target)) {
    const elements = target.elements.map((element) => ({
      shape: lazy(() => shapeOfTarget(project, ts.isSpreadElement(element) ? element.expression : element)),
      isRest: ts.isSpreadElement(element),
    }));
    return { kind: 'tuple', elements };
  }
  const declaration = ts.isIdentifier(target) ? symbolAt(project.checker, target)?.valueDeclaration : undefined;
  if (!declaration || writtenTypeOf(declaration)) return project.shapeOfValue(target);
  return annotate(project, widened(inferredShape(project, declaration)), declaration);
}

function flowFromOperand(node: TS.Node, binary: TS.BinaryExpression): Flow | undefined {
  if (isFallback(binary)) return passOn(binary);
  if (node !== binary.right) return undefined;
  switch (binary.operatorToken.kind) {
    case ts.SyntaxKind.AmpersandAmpersandToken:
    case ts.SyntaxKind.CommaToken:
      return passOn(binary);
    case ts.SyntaxKind.EqualsToken:
    case ts.SyntaxKind.BarBarEqualsToken:
    case ts.SyntaxKind.QuestionQuestionEqualsToken:
    case ts.SyntaxKind.AmpersandAmpersandEqualsToken:
      return { into: binary, expected: (project, outer) => views([shapeOfTarget(project, binary.left), outer]) };
    default:
      return undefined;
  }
}

function flowThroughAssertion(assertion: TS.Node, type: TS.TypeNode): Flow | undefined {
  if (ts.isConstTypeReference(type)) return passOn(assertion);
  // As with the compiler's own checks, `any` and `never` are the way to pass a wrong value on purpose.
  const { AnyKeyword, JSDocAllType, NeverKeyword } = ts.SyntaxKind;
  if ([AnyKeyword, JSDocAllType, NeverKeyword].includes(type.kind)) return undefined;
  return { into: assertion, expected: (project, outer) => views([project.shapeOfNode(type), outer]) };
}

/** The call of a function that runs where it is written. */
function immediateCall(owner: TS.Node): TS.CallExpression | undefined {
  const call = ts.findAncestor(owner.parent, (outer) => !ts.isParenthesizedExpression(outer))!;
  return ts.isCallExpression(call) && withoutParentheses(call.expression) === owner ? call : undefined;
}

function flowOutOf(owner: TS.SignatureDeclaration | undefined, yielded?: 'one' | 'many'): Flow | undefined {
  if (!owner || ts.isConstructorDeclaration(owner)) return undefined;
  if (((owner as TS.FunctionLikeDeclaration).asteriskToken !== undefined) !== (yielded !== undefined)) return undefined;
  const isAsync = ts.getCombinedModifierFlags(owner) & ts.ModifierFlags.Async;
  const unwrap = (project: ShapeReader, result: Shape): Shape => {
    if (yielded) return yielded === 'one' ? elementOf(project, result) : arrayOf(() => elementOf(project, result));
    return isAsync ? union([awaitedOf(project, result), result]) : result;
  };
  const written = writtenTypeOf(owner);
  if (ts.isGetAccessor(owner)) {
    return {
      into: owner,
      expected: (project, outer) =>
        annotate(project, views([written ? project.shapeOfNode(written) : ANYTHING, outer]), owner),
    };
  }
  if (written) return { expected: (project) => unwrap(project, project.shapeOfNode(written)) };
  const call = immediateCall(owner);
  if (call) return { into: call, expected: unwrap };
  return {
    into: owner,
    expected: (project, outer) => unwrap(project, expectedOfDefault(project, owner) ?? returnedBy(project, outer)),
  };
}

/** The checker's type for a string has no tag, but that for the object around it knows the member's declaration. */
function flowOfProperty(property: TS.ObjectLiteralElement): Flow {
  const literal = property.parent as TS.Expression;
  const expected: Flow['expected'] = (project, outer) => {
    const shape = expectedProperty(project, outer, property);
    const type = isInexact(shape) && project.checker.getContextualType(literal);
    return type ? views([shape, expectedProperty(project, project.shapeOfType(type), property)]) : shape;
  };
  return { into: literal, expected };
}

/** The sources of `Object.assign` go into its target, and all of its arguments into the result. */
function flowIntoAssign(call: TS.CallExpression, argument: TS.Node): Flow {
  const target = call.arguments[0]!;
  const isDeclared = target !== argument && !isCompound(target) && !ts.isSpreadElement(target);
  return {
    into: call,
    expected: (project, outer) => views([isDeclared ? project.reliableShapeOf(target) : ANYTHING, outer]),
  };
}

function flowOfMember(member: TS.MethodDeclaration | TS.GetAccessorDeclaration): Flow {
  if (!ts.isObjectLiteralExpression(member.parent)) return { expected: (project) => inheritedShape(project, member) };
  return { into: member.parent, expected: (project, outer) => expectedProperty(project, outer, member) };
}

function flowOfItem(item: TS.Node, wrap: (shape: Shape) => Shape = (shape) => shape): Flow | undefined {
  const { parent } = item;
  if (ts.isArrayLiteralExpression(parent)) {
    return { into: parent, expected: (project, outer) => wrap(expectedElement(project, outer, item)) };
  }
  const call = parent as TS.CallExpression;
  if (item === call.expression || !call.arguments || call.expression.kind === ts.SyntaxKind.ImportKeyword)
    return undefined;
  if (staticCallee(call) === 'Object.assign' && !ts.isSpreadElement(item)) return flowIntoAssign(call, item);
  const index = indexIn(call.arguments, item);
  return { expected: (project) => wrap(expectedOfDefault(project, item) ?? expectedArgument(project, call, index)) };
}

/** Undefined where the value goes to no place that could have a declared type. */
export function flowOf(node: TS.Node): Flow | undefined {
  if (ts.isMethodDeclaration(node) || ts.isGetAccessor(node)) return flowOfMember(node);
  const { parent } = node;
  const { SyntaxKind } = ts;
  switch (parent.kind) {
    case SyntaxKind.CallExpression:
    case SyntaxKind.NewExpression:
    case SyntaxKind.ArrayLiteralExpression:
      return flowOfItem(node);
    case SyntaxKind.SpreadElement:
      return flowOfItem(parent, (element) => arrayOf(() => element));
    case SyntaxKind.BinaryExpression:
      return flowFromOperand(node, parent as TS.BinaryExpression);
    case SyntaxKind.PropertyAssignment:
    case SyntaxKind.ShorthandPropertyAssignment:
    case SyntaxKind.JsxAttribute: {
      const property = parent as TS.PropertyAssignment;
      if (node !== (property.initializer ?? (ts.isJsxAttribute(parent) ? undefined : property.name))) return undefined;
      return flowOfProperty(property);
    }
    case SyntaxKind.VariableDeclaration:
    case SyntaxKind.Parameter:
    case SyntaxKind.PropertyDeclaration:
    case SyntaxKind.BindingElement: {
      const declaration = parent as TS.VariableDeclaration;
      return node === declaration.initializer
        ? { expected: (project) => expectedInitializer(project, declaration) }
        : undefined;
    }
    case SyntaxKind.ReturnStatement:
      return flowOutOf(ts.findAncestor(parent, ts.isFunctionLike));
    case SyntaxKind.ArrowFunction:
      return node === (parent as TS.ArrowFunction).body ? flowOutOf(parent as TS.ArrowFunction) : undefined;
    case SyntaxKind.YieldExpression:
      return flowOutOf(
        ts.findAncestor(parent, ts.isFunctionLike),
        (parent as TS.YieldExpression).asteriskToken ? 'many' : 'one',
      );
    case SyntaxKind.ConditionalExpression:
      return node === (parent as TS.ConditionalExpression).condition ? undefined : passOn(parent);
    case SyntaxKind.ParenthesizedExpression: {
      const type = castTypeOf(parent);
      return type ? flowThroughAssertion(parent, type) : passOn(parent);
    }
    case SyntaxKind.NonNullExpression:
    case SyntaxKind.AwaitExpression:
    case SyntaxKind.JsxExpression:
      return passOn(parent);
    case SyntaxKind.SpreadAssignment:
    case SyntaxKind.JsxSpreadAttribute:
      return passOn(parent.parent);
    case SyntaxKind.AsExpression:
    case SyntaxKind.TypeAssertionExpression:
    case SyntaxKind.SatisfiesExpression:
      return node === (parent as TS.AsExpression).expression
        ? flowThroughAssertion(parent, (parent as TS.AsExpression).type)
        : undefined;
    case SyntaxKind.JsxOpeningElement:
    case SyntaxKind.JsxSelfClosingElement:
      return ts.isJsxAttributes(node) ? { expected: (project) => expectedProps(project, node.parent) } : undefined;
    default:
      return undefined;
  }
}

function settled(project: ShapeReader, shape: Shape, node: TS.Node): Shape {
  if (!isDoubtful(shape) && !(hasPattern(shape) && isInexact(shape))) return shape;
  // Where nothing is expected of `a ?? b`, the checker offers the type of `a` as the context of `b`.
  const isOperand = ts.isBinaryExpression(node.parent) && isFallback(node.parent);
  if (isOperand) return withoutDoubt(shape);
  if (ts.isMethodDeclaration(node) || ts.isGetAccessor(node)) return shape;
  // Inside a generic declaration, the checker too knows a type parameter by its constraint alone.
  const isOpen = (part: Shape): boolean =>
    part.kind === 'doubt' && !(part.generic && ts.findAncestor(node, (outer) => outer === part.generic));
  if (!hasPart(shape, isOpen)) return withoutDoubt(shape);
  return withCheckedType(project, shape, project.checker.getContextualType(node as TS.Expression));
}

const expectations = memoize<Project, WeakMap<TS.Node, Shape>>(() => new WeakMap());

/** What the place that a value goes to expects of it. It climbs in a loop, so that literals may nest to any depth. */
export function expectedAt(project: ShapeReader, node: TS.Node): Shape {
  const known = expectations(project);
  const path: [TS.Node, Flow][] = [];
  let outer: TS.Node | undefined = node;
  while (outer && !known.has(outer)) {
    const flow: Flow | undefined = flowOf(outer);
    if (flow) path.push([outer, flow]);
    outer = flow?.into;
  }
  let shape = (outer && known.get(outer)) ?? ANYTHING;
  for (const [inner, flow] of path.reverse()) {
    const around = shape;
    shape = step(() => settled(project, flow.expected(project, around), inner));
    known.set(inner, shape);
  }
  return shape;
}

/** The outermost expression that a value is a part of. */
export function endOfFlow(value: TS.Node): TS.Node {
  let node = value;
  for (let into = flowOf(node)?.into; into; into = flowOf(node)?.into) node = into;
  return node;
}
