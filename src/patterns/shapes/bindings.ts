import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { step } from '../limits.js';
import { parameterSymbol, referencedSymbol } from '../symbols.js';
import { lazy, NO_BINDINGS, UNKNOWN, type Bindings, type Lazy, type Shape, type ShapeReader } from './shape.js';

/** Adds arguments for type parameters, or else their defaults, to the bindings around a declaration. */
export function bind(
  project: ShapeReader,
  parameters: readonly TS.TypeParameterDeclaration[],
  typeArguments: readonly Lazy[],
  outer: Bindings = NO_BINDINGS,
): Bindings {
  if (parameters.length === 0) return outer;
  const bindings = new Map(outer);
  for (const [index, parameter] of parameters.entries()) {
    const byDefault = (): Shape => (parameter.default ? project.shapeOfNode(parameter.default, bindings) : UNKNOWN);
    bindings.set(parameterSymbol(project, parameter), typeArguments[index] ?? lazy(byDefault));
  }
  return bindings;
}

export function writtenArguments(
  project: ShapeReader,
  nodes: readonly TS.TypeNode[] = [],
  bindings = NO_BINDINGS,
): Lazy[] {
  const written = (node: TS.TypeNode): Lazy => lazy(() => project.shapeOfNode(node, bindings));
  return nodes.map((node) => Object.assign(written(node), { node, bindings }));
}

/** The type parameter that a node names, if it has an argument. */
export function boundParameter(
  project: ShapeReader,
  node: TS.Node | undefined,
  bindings: Bindings,
): TS.Symbol | undefined {
  const symbol = node && ts.isTypeReferenceNode(node) ? referencedSymbol(project, node.typeName) : undefined;
  return symbol && bindings.has(symbol) ? symbol : undefined;
}

/** What a type is written as, past the type parameters that hand it on. */
export function originOf(project: ShapeReader, written: Pick<Lazy, 'node' | 'bindings'>): typeof written {
  const { node, bindings = NO_BINDINGS } = written;
  const parameter = boundParameter(project, node, bindings);
  return parameter ? step(() => originOf(project, bindings.get(parameter)!)) : written;
}
