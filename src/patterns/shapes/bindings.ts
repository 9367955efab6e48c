import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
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
  bindings?: Bindings,
): Lazy[] {
  return nodes.map((node) => lazy(() => project.shapeOfNode(node, bindings)));
}

/** The type parameter that a node names, if it has an argument. */
export function boundParameter(
  project: ShapeReader,
  node: TS.TypeNode | undefined,
  bindings: Bindings,
): TS.Symbol | undefined {
  const symbol = node && ts.isTypeReferenceNode(node) ? referencedSymbol(project, node.typeName) : undefined;
  return symbol && bindings.has(symbol) ? symbol : undefined;
}
