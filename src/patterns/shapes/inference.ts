import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { typeParametersOf, valueParameters } from '../declarations.js';
import { step } from '../limits.js';
import type { Project } from '../project.js';
import { aliasDeclaration, isStringType, libraryName, parameterSymbol, symbolAt } from '../symbols.js';
import { namesIn, type Call } from '../syntax.js';
import { awaitedOf, elementOf, propertyOf } from './members.js';
import {
  ANYTHING,
  mapParts,
  NOTHING,
  union,
  UNKNOWN,
  views,
  type Lazy,
  type Shape,
  type ShapeReader,
} from './shape.js';
import { mapOverloads, parametersOf, type Signature } from './signatures.js';

const KEEPS_CONTENT = /^(?:Readonly|Awaited|NonNullable|Required|Partial)$/;

/** What `expected` demands of the type argument at `index` of a generic class or interface. */
function argumentOf(project: ShapeReader, expected: Shape, generic: TS.Symbol, index: number): Shape {
  const name = libraryName(project.program, generic) ?? '';
  if (KEEPS_CONTENT.test(name)) return expected;
  if (name === 'Record' && index === 1) return propertyOf(project, expected, undefined);
  if (name === 'Promise') return awaitedOf(project, expected);
  if (name === 'Array' || name === 'ReadonlyArray') return elementOf(project, expected);
  return mapParts(expected, (part) => {
    if (part.kind !== 'object') return part === ANYTHING ? part : NOTHING;
    const isAlike = part.symbol === generic || libraryName(project.program, part.symbol) === `Readonly${name}`;
    const parameter = isAlike ? typeParametersOf(part.symbol)[index] : undefined;
    return (parameter && part.bindings.get(parameterSymbol(project, parameter))?.()) ?? UNKNOWN;
  });
}

/** Finds the type parameter in a written type, and gives the part of `expected` that stands in the same place. */
function counterpart(project: ShapeReader, node: TS.TypeNode, target: TS.Symbol, expected: Lazy): Lazy | undefined {
  const inFirst = (nodes: readonly TS.TypeNode[], at: (index: number) => Shape): Lazy | undefined =>
    nodes.map((inner, index) => counterpart(project, inner, target, () => at(index))).find(Boolean);
  if (ts.isUnionTypeNode(node)) return inFirst(node.types, expected);
  if (ts.isArrayTypeNode(node)) return inFirst([node.elementType], () => elementOf(project, expected()));
  if (ts.isTupleTypeNode(node)) return inFirst(node.elements, (index) => elementOf(project, expected(), index));
  const [member] = ts.isTypeLiteralNode(node) ? node.members : [];
  if (member && ts.isIndexSignatureDeclaration(member) && member.type)
    return inFirst([member.type], () => propertyOf(project, expected(), undefined));
  const isReadonly = ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword;
  if (isReadonly || ts.isParenthesizedTypeNode(node)) return inFirst([node.type], expected);
  const symbol = ts.isTypeReferenceNode(node) ? symbolAt(project.checker, node.typeName) : undefined;
  if (!symbol || symbol === target) return symbol && expected;
  return inFirst((node as TS.TypeReferenceNode).typeArguments ?? [], (index) =>
    argumentOf(project, expected(), symbol, index),
  );
}

/** What the place that a call's result goes to demands of a type parameter, as in `Promise.resolve('…')`. */
export function inferFromResult(
  project: ShapeReader,
  { declaration, constructs, typeParameters }: Signature,
  parameter: TS.TypeParameterDeclaration,
  expected: Lazy,
): Shape {
  const result = declaration?.type;
  if ((result && !mentions(result, parameter)) || expected() === ANYTHING) return ANYTHING;
  const shape = constructs
    ? argumentOf(project, expected(), constructs, typeParameters.indexOf(parameter))
    : result && counterpart(project, result, parameterSymbol(project, parameter), expected)?.();
  return shape === undefined || shape === NOTHING ? UNKNOWN : shape;
}

const mentions = (node: TS.TypeNode, { name }: TS.TypeParameterDeclaration): boolean => namesIn(node).has(name.text);

/** Whether the compiler may infer a type parameter from more than the argument at `index`. */
export function isDecidedByOthers(
  { declaration, typeParameters }: Signature,
  parameter: TS.TypeParameterDeclaration,
  call: Call,
  index: number,
): boolean {
  const parameters = valueParameters(declaration);
  const own = parameters[Math.min(index, parameters.length - 1)];
  const isGiven = (other: TS.ParameterDeclaration): boolean =>
    parameters.indexOf(other) < (call.arguments?.length ?? 0);
  const sources = [
    ...(declaration?.parameters ?? []).filter((other) => other !== own && isGiven(other)).map(({ type }) => type),
    ...typeParameters.filter((other) => other !== parameter).map(({ constraint }) => constraint),
  ];
  return sources.some((type) => type && mentions(type, parameter));
}

export function guardedType(declaration: TS.SignatureDeclaration | undefined): TS.TypeNode | undefined {
  return declaration?.type && ts.isTypePredicateNode(declaration.type) ? declaration.type.type : undefined;
}

/** What a type guard that is passed to a call makes of a type parameter, as in `list.filter(isHex)`. */
export function inferFromGuard(
  project: ShapeReader,
  signature: Signature,
  parameter: TS.TypeParameterDeclaration,
  call: Call,
): Shape {
  const index = valueParameters(signature.declaration).findIndex(({ type }) => {
    const guarded = type && ts.isFunctionTypeNode(type) ? guardedType(type) : undefined;
    return guarded && ts.isTypeReferenceNode(guarded) && guarded.getText() === parameter.name.text;
  });
  const guard = call.arguments?.[index];
  if (!guard) return ANYTHING;
  const shapeGuardedBy = ({ declaration }: Signature): Shape => {
    const guarded = guardedType(declaration);
    return guarded ? project.shapeOfNode(guarded) : ANYTHING;
  };
  return mapOverloads(project, project.reliableShapeOf(guard), 'call', (overloads) =>
    union(overloads.map(shapeGuardedBy)),
  );
}

/** What a function that is passed to a call demands of a type parameter, as in `paint.call(undefined, '…')`. */
export function inferFromCallbacks(
  project: ShapeReader,
  { declaration }: Signature,
  parameter: TS.TypeParameterDeclaration,
  { expression, arguments: given }: Call,
): Shape {
  const receiver = ts.isPropertyAccessExpression(expression) ? expression.expression : undefined;
  const demands = declaration?.parameters.flatMap((own) => {
    const index = valueParameters(declaration).indexOf(own);
    const callback = index < 0 ? receiver : given?.[index];
    // A function that is written in place takes its parameters from this very call.
    const isNamed = callback && (ts.isIdentifier(callback) || ts.isPropertyAccessExpression(callback));
    if (!isNamed || !own.type || !ts.isFunctionTypeNode(own.type)) return [];
    return valueParameters(own.type).flatMap(({ type, dotDotDotToken }, position) => {
      const taken = (): Shape => {
        const all = parametersOf(project, project.reliableShapeOf(callback));
        return dotDotDotToken ? all : elementOf(project, all, position);
      };
      const isAligned = type && (!dotDotDotToken || (position === 0 && ts.isTypeReferenceNode(type)));
      return (isAligned && counterpart(project, type, parameterSymbol(project, parameter), taken)?.()) || [];
    });
  });
  return views(demands?.filter((shape) => shape !== NOTHING) ?? []);
}

/** Undefined under a compiler that does not tell its choice. */
function chosenType(
  { checker }: Project,
  { declaration, typeParameters }: Signature,
  parameter: TS.TypeParameterDeclaration,
  call: Call,
): TS.Type | undefined {
  const resolved = checker.getResolvedSignature(call);
  const chosen =
    resolved && resolved.declaration === declaration
      ? checker.getTypeArgumentsForResolvedSignature?.(resolved)
      : undefined;
  return chosen?.[typeParameters.indexOf(parameter)];
}

/** The checker's own choice, which still knows the tags on an object's members. */
export function inferredByChecker(
  project: ShapeReader,
  signature: Signature,
  parameter: TS.TypeParameterDeclaration,
  call: Call,
): Shape {
  const type = chosenType(project, signature, parameter, call);
  return views([type && !isStringType(type) ? project.shapeOfType(type) : ANYTHING, UNKNOWN]);
}

/** Whether a type uses a parameter only to look something up, as `T[K]` does, so that nothing is inferred from it. */
function onlyLooksUp(project: ShapeReader, node: TS.Node, parameter: TS.TypeParameterDeclaration): boolean {
  const isLookup = (type: TS.Node): boolean => {
    if (ts.isIndexedAccessTypeNode(type) || ts.isConditionalTypeNode(type))
      return type !== node || ts.isIndexedAccessTypeNode(type);
    const alias = ts.isTypeReferenceNode(type) ? aliasDeclaration(symbolAt(project.checker, type.typeName)) : undefined;
    return alias !== undefined && step(() => isLookup(alias.type));
  };
  if (ts.isIdentifier(node)) return node.text !== parameter.name.text;
  return isLookup(node) || !ts.forEachChild(node, (child) => !onlyLooksUp(project, child, parameter));
}

/** The object or the key that another argument gives, for the value at `index` of a call such as `set(key, value)`. */
export function inferForLookup(
  project: ShapeReader,
  signature: Signature,
  parameter: TS.TypeParameterDeclaration,
  call: Call,
  index: number,
): Shape | undefined {
  const parameters = valueParameters(signature.declaration);
  const [source, ...others] = parameters.filter(({ type }) => type?.getText() === parameter.name.text);
  const argument =
    source && others.length === 0 && !source.dotDotDotToken ? call.arguments?.[parameters.indexOf(source)] : undefined;
  const own = parameters[index]?.type;
  if (!argument || !own || !onlyLooksUp(project, own, parameter)) return undefined;

  const chosen = ts.isTemplateExpression(argument) ? chosenType(project, signature, parameter, call) : undefined;
  const type = chosen ?? project.checker.getTypeAtLocation(argument);
  return isStringType(type) ? project.shapeOfType(type) : project.reliableShapeOf(argument);
}
