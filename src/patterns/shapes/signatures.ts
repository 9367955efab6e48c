import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { baseClassOf, typeParametersOf, valueParameters, writtenTypeOf } from '../declarations.js';
import { step } from '../limits.js';
import { symbolAt } from '../symbols.js';
import { valuesOf } from '../syntax.js';
import { widened } from './annotate.js';
import { bind, writtenArguments } from './bindings.js';
import { baseOf } from './members.js';
import {
  ANYTHING,
  choice,
  lazy,
  NO_BINDINGS,
  NOTHING,
  partsOf,
  union,
  UNKNOWN,
  views,
  type Bindings,
  type Lazy,
  type Shape,
  type ShapeReader,
} from './shape.js';

export interface Signature {
  /** Absent for a class without a constructor. */
  declaration?: TS.SignatureDeclaration;
  typeParameters: readonly TS.TypeParameterDeclaration[];
  /** The bindings in which to read the declaration, given arguments for the type parameters. */
  bindingsFor: (typeArguments: readonly Lazy[]) => Bindings;
  /** The class that it makes an instance of. */
  constructs?: TS.Symbol;
}

export type SignatureKind = 'call' | 'construct';

/** The implementation of an overloaded function cannot be called. */
function callable(declarations: readonly TS.Declaration[] = []): TS.SignatureDeclaration[] {
  const all = declarations.filter(ts.isFunctionLike);
  const overloads = all.filter((declaration) => !(declaration as TS.FunctionLikeDeclaration).body);
  return overloads.length > 0 ? overloads : all;
}

function signaturesFrom(
  project: ShapeReader,
  declarations: readonly TS.Declaration[] | undefined,
  outer: Bindings,
): Signature[] {
  return callable(declarations).map((declaration) => {
    const typeParameters = declaration.typeParameters ?? [];
    return { declaration, typeParameters, bindingsFor: (given) => bind(project, typeParameters, given, outer) };
  });
}

export function constructorsOf(project: ShapeReader, symbol: TS.Symbol): Signature[] | undefined {
  const typeParameters = typeParametersOf(symbol);
  const own: Signature = {
    typeParameters,
    bindingsFor: (given) => bind(project, typeParameters, given),
    constructs: symbol,
  };
  const declarations = callable(symbol.members?.get(ts.InternalSymbolName.Constructor)?.declarations);
  if (declarations.length > 0) return declarations.map((declaration) => ({ ...own, declaration }));
  const base = symbol.valueDeclaration && baseClassOf(symbol.valueDeclaration);
  if (!base) return [own];
  return step(() => inheritedConstructors(project, base))?.map(({ declaration, bindingsFor }) => ({
    ...own,
    declaration,
    bindingsFor: (given) => bindingsFor(writtenArguments(project, base.typeArguments, own.bindingsFor(given))),
  }));
}

function inheritedConstructors(project: ShapeReader, base: TS.ExpressionWithTypeArguments): Signature[] | undefined {
  const symbol = symbolAt(project.checker, base.expression);
  return symbol && symbol.flags & ts.SymbolFlags.Class ? constructorsOf(project, symbol) : undefined;
}

/** Undefined where some cannot be seen. */
function signaturesOf(project: ShapeReader, shape: Shape, kind: SignatureKind): Signature[] | undefined {
  const { Call, New } = ts.InternalSymbolName;
  const lists = partsOf(shape).map((part) => {
    if (part.kind === 'function') return signaturesFrom(project, part.declarations, part.bindings);
    if (part.kind === 'namespace') {
      const isClass = part.symbol.flags & ts.SymbolFlags.Class;
      return isClass
        ? constructorsOf(project, part.symbol)
        : signaturesFrom(project, part.symbol.declarations, NO_BINDINGS);
    }
    if (part.kind !== 'object') return part === ANYTHING ? undefined : [];
    const own = part.symbol.members?.get(kind === 'call' ? Call : New)?.declarations;
    const inherited = step(() => signaturesOf(project, baseOf(project, part), kind));
    return inherited && [...signaturesFrom(project, own, part.bindings), ...inherited];
  });
  return lists.includes(undefined) ? undefined : (lists.flat() as Signature[]);
}

/** Asks each function that a shape may be about its overloads, which in an intersection belong together. */
export function mapOverloads(
  project: ShapeReader,
  shape: Shape,
  kind: SignatureKind,
  map: (overloads: Signature[]) => Shape,
): Shape {
  const within = (member: Shape): Shape => step(() => mapOverloads(project, member, kind, map));
  if (shape.kind === 'doubt') return shape;
  if (shape.kind === 'union') return union(shape.members.map(within));
  if (shape.kind === 'choice') return choice(shape.members.map(within), shape.isChosen);
  if (shape.kind === 'views') return views(shape.members.map(within).filter((member) => member !== NOTHING));
  if (shape === ANYTHING) return ANYTHING;
  const overloads = signaturesOf(project, shape, kind);
  if (!overloads) return UNKNOWN;
  return overloads.length === 0 ? NOTHING : map(overloads);
}

/** A signature's parameters, as a tuple. */
export function parameterList(project: ShapeReader, { declaration }: Signature, bindings: Bindings): Shape {
  const elements = valueParameters(declaration).map((parameter) => ({
    shape: lazy(() => project.shapeOfDeclaration(parameter, bindings)),
    isRest: parameter.dotDotDotToken !== undefined,
  }));
  return { kind: 'tuple', elements };
}

const beingRead = new Set<TS.Node>();

/** What a function without a return type hands on from its one `return`, as a custom hook does with a setter. */
function forwardedResult(project: ShapeReader, declaration: TS.SignatureDeclaration): Shape | undefined {
  const [result, ...others] = valuesOf(declaration);
  const isWrapped =
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Async ||
    (declaration as TS.FunctionLikeDeclaration).asteriskToken;
  if (!result || others.length > 0 || isWrapped || beingRead.has(declaration)) return undefined;
  beingRead.add(declaration);
  try {
    // The checker may know more, such as the arguments of a generic function.
    return views([widened(project.shapeOfValue(result as TS.Expression)), UNKNOWN]);
  } finally {
    beingRead.delete(declaration);
  }
}

export function returnTypeOf(project: ShapeReader, { declaration }: Signature, bindings: Bindings): Shape {
  const node = declaration && writtenTypeOf(declaration);
  if (node) return project.shapeOfNode(node, bindings);
  return (declaration && forwardedResult(project, declaration)) ?? UNKNOWN;
}

const uninstantiated = ({ typeParameters, bindingsFor }: Signature): Bindings =>
  bindingsFor(typeParameters.map(() => () => UNKNOWN));

export function parametersOf(project: ShapeReader, shape: Shape): Shape {
  return mapOverloads(project, shape, 'call', (overloads) =>
    union(overloads.map((signature) => parameterList(project, signature, uninstantiated(signature)))),
  );
}

export function returnedBy(project: ShapeReader, shape: Shape): Shape {
  return mapOverloads(project, shape, 'call', (overloads) =>
    union(overloads.map((signature) => returnTypeOf(project, signature, uninstantiated(signature)))),
  );
}
