import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { typedefOf, typeParametersOf, writtenTypeOf } from '../declarations.js';
import { matcherWrittenAt } from '../declaring/declared-patterns.js';
import { PATTERN_KEY } from '../declaring/marker.js';
import type { Project } from '../project.js';
import { TYPIA_KEY } from '../sources/typia.js';
import { aliasDeclaration, libraryName, referencedSymbol } from '../symbols.js';
import { annotate, withPatterns } from './annotate.js';
import { bind, writtenArguments } from './bindings.js';
import { awaitedOf } from './members.js';
import { packageShape } from './package-types.js';
import { inferredFromSchema, typiaShape } from './schema-shapes.js';
import { ANYTHING, mapParts, union, UNKNOWN, type Bindings, type Lazy, type Shape, type ShapeReader } from './shape.js';
import { parametersOf, returnedBy } from './signatures.js';
import { sourceShape } from './templates.js';

/** What is known of a type parameter that has no argument. */
function constraintOf(
  project: ShapeReader,
  { constraint, parent }: TS.TypeParameterDeclaration,
  bindings: Bindings,
): Shape {
  return constraint ? union([project.shapeOfNode(constraint, bindings), { kind: 'doubt', generic: parent }]) : UNKNOWN;
}

/** The strings that `{ __pattern?: Source }` stands for, given the shape of `Source`. */
export function patternShapeFrom(project: ShapeReader, sources: Shape, place: TS.Node): Shape {
  const base: Shape = { kind: 'primitive', type: project.checker.getStringType() };
  return mapParts(sources, (source) => {
    if (source.kind !== 'primitive' || !source.type.isStringLiteral() || project.settings.subject !== 'string')
      return base;
    const matcher = matcherWrittenAt(project, source.type.value, place);
    return matcher ? withPatterns(base, [{ matcher }]) : base;
  });
}

/** The type of a member that is the only one, as the markers of `Pattern` and of typia are. */
function markerType({ members }: TS.Symbol, key: string): TS.TypeNode | undefined {
  const marker = members?.size === 1 ? members.get(ts.escapeLeadingUnderscores(key))?.valueDeclaration : undefined;
  return marker && ts.isPropertySignature(marker) ? marker.type : undefined;
}

export function objectShape(project: ShapeReader, symbol: TS.Symbol, bindings: Bindings): Shape {
  const [source, tag] = [markerType(symbol, PATTERN_KEY), markerType(symbol, TYPIA_KEY)];
  if (source) return patternShapeFrom(project, sourceShape(project, source, bindings), source);
  return (tag && typiaShape(project, project.shapeOfNode(tag, bindings))) ?? { kind: 'object', symbol, bindings };
}

/** Library types that are built into the compiler, or that take a type apart with `infer`. */
function libraryShape(project: ShapeReader, name: string | undefined, argument: Lazy): Shape | undefined {
  switch (name) {
    case 'Array':
    case 'ReadonlyArray':
      return { kind: 'array', element: argument };
    case 'Awaited':
      return awaitedOf(project, argument());
    case 'NoInfer':
    case 'NonNullable':
      return argument();
    case 'Parameters':
      return parametersOf(project, argument());
    case 'ReturnType':
      return returnedBy(project, argument());
    default:
      return undefined;
  }
}

/** The shape of an alias, an interface or a class with the given type arguments. */
export function instantiate(project: ShapeReader, symbol: TS.Symbol, typeArguments: readonly Lazy[]): Shape {
  const [first] = typeArguments;
  const builtIn =
    first &&
    (libraryShape(project, libraryName(project.program, symbol), first) ??
      packageShape(project, symbol, typeArguments));
  if (builtIn) return builtIn;
  const bindings = bind(project, typeParametersOf(symbol), typeArguments);
  if (!(symbol.flags & ts.SymbolFlags.TypeAlias)) return objectShape(project, symbol, bindings);
  const alias = typedefOf(symbol) ?? aliasDeclaration(symbol);
  const type = alias && writtenTypeOf(alias);
  if (!type || type.kind === ts.SyntaxKind.IntrinsicKeyword) return UNKNOWN;
  return annotate(project, project.shapeOfNode(type, bindings), alias);
}

/** An import that does not resolve is still known by its name to the option `types`. */
function unresolvedShape({ checker, settings }: Project, name: TS.Node): Shape {
  const declaration = checker.getSymbolAtLocation(name)?.declarations?.[0];
  const imported = declaration && ts.isImportSpecifier(declaration) ? declaration.propertyName : undefined;
  const owner = imported?.text ?? (ts.isQualifiedName(name) ? name.right : name).getText();
  const matcher = settings.types.get(owner);
  return matcher ? withPatterns(ANYTHING, [{ matcher, owner, place: 'options' }]) : UNKNOWN;
}

const beingExpanded = new Set<TS.Node>();

export function shapeOfReference(
  project: ShapeReader,
  name: TS.Node,
  node: TS.NodeWithTypeArguments,
  bindings: Bindings,
): Shape {
  const symbol = referencedSymbol(project, name);
  if (!symbol) return unresolvedShape(project, name);
  const { Class, Interface, TypeAlias, TypeParameter } = ts.SymbolFlags;
  if (symbol.flags & TypeParameter) {
    const declaration = symbol.declarations!.find(ts.isTypeParameterDeclaration);
    return bindings.get(symbol)?.() ?? (declaration ? constraintOf(project, declaration, bindings) : UNKNOWN);
  }
  if (!(symbol.flags & (Class | Interface | TypeAlias))) {
    return project.shapeOfType(project.checker.getTypeAtLocation(node));
  }
  if (beingExpanded.has(node)) return UNKNOWN;
  beingExpanded.add(node);
  try {
    const given = writtenArguments(project, node.typeArguments, bindings);
    return inferredFromSchema(project, symbol, given) ?? instantiate(project, symbol, given);
  } finally {
    beingExpanded.delete(node);
  }
}
