import type * as TS from 'typescript';
import { checksOf } from './checks.js';
import { statementsWhere } from './native/lazy-tree.js';
import type { Checker, Program } from './program.js';
import { ts, tsUtils } from './typescript.js';

/** A type that the compiler accepts nearly anywhere, so that it hides mistakes. `error` is the `any` of a name that it cannot resolve. */
export type Weakness = 'any' | 'never' | 'error';

/** Also that of the elements of a list. */
export function weaknessOf(checker: Checker, type: TS.Type, levels = 2): Weakness | undefined {
  if (type.flags & ts.TypeFlags.Any)
    return (type as { intrinsicName?: string }).intrinsicName === 'any' ? 'any' : 'error';
  if (type.flags & ts.TypeFlags.Never) return 'never';
  if (levels === 0 || !(checker.isArrayType(type) || checker.isTupleType(type))) return undefined;
  const elements = checker.getTypeArguments(type as TS.TypeReference);
  return elements.map((element) => weaknessOf(checker, element, levels - 1)).find(Boolean);
}

/** Inside a callback the answer can depend on what was asked first, so this goes from the outside in, as a check does. */
export function typesAsChecked(program: Program, nodes: readonly TS.Node[]): TS.Type[] {
  const order = new Set<TS.Node>();
  for (const node of nodes) {
    const calls: TS.Node[] = [];
    for (let around = node.parent; around; around = around.parent)
      if (ts.isCallOrNewExpression(around)) calls.push(around);
    for (const next of [...calls.reverse(), node]) order.add(next);
  }
  const types = checksOf(program).typesAt([...order]);
  const typeOf = new Map([...order].map((node, index) => [node, types[index]!]));
  return nodes.map((node) => typeOf.get(node)!);
}

/** A name, a member that is read, or a call. */
export function isValue(node: TS.Node): boolean {
  if (!ts.isIdentifier(node))
    return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node) || ts.isCallExpression(node);
  const { parent } = node;
  if ((parent as TS.NamedDeclaration).name !== node)
    return !ts.isBindingElement(parent) || parent.propertyName !== node;
  return (
    ts.isVariableDeclaration(parent) ||
    ts.isParameter(parent) ||
    ts.isBindingElement(parent) ||
    ts.isShorthandPropertyAssignment(parent)
  );
}

/** The wanted nodes that lie only in wanted ones, without imports and the parts of types. */
export function nodesWhere(sourceFile: TS.SourceFile, isWanted: (node: TS.ReadonlyTextRange) => boolean): TS.Node[] {
  const nodes: TS.Node[] = statementsWhere(sourceFile, isWanted).filter((node) => !ts.isImportDeclaration(node));
  for (const node of nodes) {
    if (ts.isTypeNode(node)) continue;
    node.forEachChild((child) => {
      if (isWanted(child)) nodes.push(child);
    });
  }
  return nodes;
}

/** Declaration output does not show that a literal type is fresh, and so widens in a `let` or a property. */
export function printType(checker: Checker, type: TS.Type): string {
  const parts = tsUtils.unionConstituents(type);
  const widens = parts.some((part) => part.isLiteral() && tsUtils.isFreshableType(part) && part.freshType === part);
  return `${widens ? 'widening ' : ''}${checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)}`;
}
