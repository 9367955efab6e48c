import type * as TS from 'typescript';
import type { Compilation } from './edited-program.js';
import { NativeChecker } from './native/checker.js';
import { statementsWhere } from './native/lazy-tree.js';
import { nodesAround } from './outline.js';
import { ts, tsUtils } from './typescript.js';

/** A type that the compiler accepts nearly anywhere, so that it hides mistakes. */
export type Weakness = 'any' | 'never';

function weaknessOfType(checker: TS.TypeChecker, type: TS.Type, levels = 2): Weakness | undefined {
  if (type.flags & ts.TypeFlags.Any) return 'any';
  if (type.flags & ts.TypeFlags.Never) return 'never';
  if (levels === 0 || !(checker.isArrayType(type) || checker.isTupleType(type))) return undefined;
  const elements = checker.getTypeArguments(type as TS.TypeReference);
  return elements.map((element) => weaknessOfType(checker, element, levels - 1)).find(Boolean);
}

/** Inside a callback the answer can depend on what was asked first, so this goes from the outside in, as a check does. */
function typesAsChecked(checker: TS.TypeChecker, nodes: readonly TS.Node[]): TS.Type[] {
  const order = new Set<TS.Node>();
  for (const node of nodes) {
    const calls: TS.Node[] = [];
    for (let around = node.parent; around; around = around.parent) {
      if (ts.isCallOrNewExpression(around)) calls.push(around);
    }
    for (const next of [...calls.reverse(), node]) order.add(next);
  }
  const [asked, wanted] = [[...order], new Set(nodes)];
  const askClassic = (node: TS.Node): TS.Type | undefined => {
    if (ts.isCallOrNewExpression(node)) checker.getResolvedSignature(node);
    return wanted.has(node) ? checker.getTypeAtLocation(node) : undefined;
  };
  const types: unknown[] =
    checker instanceof NativeChecker ? checker.getTypesAtLocations(asked) : asked.map(askClassic);
  const typeOf = new Map(asked.map((node, index) => [node, types[index] as TS.Type]));
  return nodes.map((node) => typeOf.get(node)!);
}

const isOnlyCounted = ({ parent }: TS.Node): boolean =>
  ts.isPropertyAccessExpression(parent) && parent.name.text === 'length';

function weaknessOf(checker: TS.TypeChecker, value: TS.Node, type: TS.Type): Weakness | undefined {
  if (tsUtils.isIntrinsicErrorType(type)) return undefined;
  const weakness = weaknessOfType(checker, type);
  const isUnused =
    (value.parent as TS.NamedDeclaration).name === value && !ts.isShorthandPropertyAssignment(value.parent);
  const isHarmless = type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never) ? false : isOnlyCounted(value);
  return isHarmless || (weakness === 'never' && isUnused) ? undefined : weakness;
}

/** Whether each value is `any` or `never`, or a list of these. An expression with an error in it is neither. */
export function weaknessesOf(checker: TS.TypeChecker, values: readonly TS.Node[]): (Weakness | undefined)[] {
  return typesAsChecked(checker, values).map((type, index) => weaknessOf(checker, values[index]!, type));
}

function isValue(node: TS.Node): boolean {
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

/** The names, member reads and calls in these statements. A function that is called counts for its result alone. */
export function valuesIn(sourceFile: TS.SourceFile, isWanted: (statement: TS.ReadonlyTextRange) => boolean): TS.Node[] {
  const isCallee = (node: TS.Node): boolean => ts.isCallExpression(node.parent) && node.parent.expression === node;
  const nodes: TS.Node[] = statementsWhere(sourceFile, isWanted).filter((node) => !ts.isImportDeclaration(node));
  for (const node of nodes) {
    node.forEachChild((child) => {
      if (!ts.isTypeNode(child)) nodes.push(child);
    });
  }
  return nodes.filter((node) => isValue(node) && !isCallee(node));
}

/** The weaknesses of the expressions and names that end at a position. */
export function weaknessesEndingAt({ program, sourceFile }: Compilation, end: number): (Weakness | undefined)[] {
  const checker = program.getTypeChecker();
  const values = nodesAround(sourceFile, [end - 1, end]).filter(
    (node) => node.end === end && (isValue(node) || ts.isAssertionExpression(node)),
  );
  return typesAsChecked(checker, values).map((type) => weaknessOfType(checker, type));
}
