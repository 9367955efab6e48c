import type * as TS from 'typescript';
import { antecedentsOf, flowFlags, flowNodeOf, type FlowNode } from '../../compiler/flow-graph.js';
import { ts } from '../../compiler/typescript.js';
import type { Project } from '../project.js';
import { ANYTHING, views, withCheckedType, type Shape, type ShapeReader } from '../shapes/index.js';
import { isConst, symbolAt, withoutParentheses } from '../symbols.js';
import { isAccess, isAssignment } from '../syntax.js';
import { knownKey } from '../values/known-values.js';

/** A variable or `this`, and the keys that lead on from it. */
function pathOf(project: ShapeReader, expression: TS.Node): unknown[] | undefined {
  const keys: unknown[] = [];
  let node = withoutParentheses(expression as TS.Expression);
  for (; isAccess(node); node = withoutParentheses(node.expression)) {
    if (ts.isPropertyAccessExpression(node)) keys.unshift(node.name.text);
    else keys.unshift(knownKey(project, node.argumentExpression) ?? node.argumentExpression.getText());
  }
  if (node.kind === ts.SyntaxKind.ThisKeyword) return ['this', ...keys];
  const symbol = ts.isIdentifier(node) ? symbolAt(project.checker, node) : undefined;
  return symbol && [symbol.valueDeclaration ?? symbol, ...keys];
}

const startsWith = (path: unknown[], prefix: unknown[] | undefined): boolean =>
  prefix?.every((key, index) => path[index] === key) ?? false;

/** What the outcome of a condition proves about the value at `path`. */
function provenBy(
  project: ShapeReader,
  path: unknown[],
  condition: TS.Expression,
  outcome: boolean,
): Shape | undefined {
  const node = withoutParentheses(condition);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
    return provenBy(project, path, node.operand, !outcome);
  }
  if (ts.isBinaryExpression(node)) {
    const both = outcome ? ts.SyntaxKind.AmpersandAmpersandToken : ts.SyntaxKind.BarBarToken;
    if (node.operatorToken.kind !== both) return undefined;
    return provenBy(project, path, node.left, outcome) ?? provenBy(project, path, node.right, outcome);
  }
  if (ts.isIdentifier(node)) {
    const declaration = symbolAt(project.checker, node)?.valueDeclaration;
    const isAlias =
      declaration && ts.isVariableDeclaration(declaration) && isConst(declaration) && declaration.initializer;
    return isAlias && ts.isCallExpression(isAlias) && isNeverAssigned(path)
      ? provenBy(project, path, isAlias, outcome)
      : undefined;
  }
  return outcome && ts.isCallExpression(node) ? provenByCall(project, path, node, false) : undefined;
}

function provenByCall(
  project: ShapeReader,
  path: unknown[],
  call: TS.CallExpression,
  asserts: boolean,
): Shape | undefined {
  const { checker } = project;
  const signature = checker.getResolvedSignature(call);
  const predicate = signature && checker.getTypePredicateOfSignature(signature);
  const argument = predicate?.parameterIndex === undefined ? undefined : call.arguments[predicate.parameterIndex];
  if (!predicate || !argument || (predicate.kind === ts.TypePredicateKind.AssertsIdentifier) !== asserts)
    return undefined;
  if (!predicate.type) return provenBy(project, path, argument, true);
  const tested = pathOf(project, argument);
  if (tested?.length !== path.length || !startsWith(path, tested)) return undefined;
  const written = signature.getDeclaration().type;
  const shape =
    written && ts.isTypePredicateNode(written) && written.type ? project.shapeOfNode(written.type) : ANYTHING;
  return withCheckedType(project, shape, predicate.type);
}

/** Whether what was proven of a variable still holds inside a function that is written later. */
function isNeverAssigned([root, ...keys]: unknown[]): boolean {
  if (keys.length > 0 || typeof root !== 'object' || !root || !('kind' in root)) return false;
  const declaration = root as TS.VariableDeclaration;
  if (isConst(declaration)) return true;
  const name = declaration.name.getText();
  const assigns = (node: TS.Node): boolean | undefined =>
    ts.isIdentifier(node)
      ? node.text === name &&
        ts.isBinaryExpression(node.parent) &&
        node.parent.left === node &&
        isAssignment(node.parent)
      : ts.forEachChild(node, assigns);
  return !assigns(ts.findAncestor(declaration, ts.isFunctionLike) ?? declaration.getSourceFile());
}

function neverReturns({ checker }: Project, call: TS.CallExpression): boolean {
  const signature = checker.getResolvedSignature(call);
  return signature !== undefined && (signature.getReturnType().flags & ts.TypeFlags.Never) !== 0;
}

/**
 * Whether every way to a reference passes guards that are enough, or an assignment of a value that is.
 * `isEnough` gets what the guards on one way have proven so far. The checker narrows along the same graph, but
 * `string` to `string` leaves no trace.
 */
export function isGuarded(
  project: ShapeReader,
  reference: TS.Expression,
  isEnough: (proven: Shape) => boolean,
  isGoodValue: (value: TS.Expression) => boolean,
): boolean {
  const path = pathOf(project, reference);
  const start = flowNodeOf(reference);
  if (!path || !start) return false;
  const { Assignment, Call, Condition, Start, TrueCondition, Unreachable } = flowFlags();
  const seen = new Map<FlowNode, Set<Shape>>();
  const ways: [FlowNode, Shape][] = [[start, ANYTHING]];
  const provenAt = new Map<FlowNode, Shape | undefined>();

  for (const [flow, provenLater] of ways) {
    const { flags, node } = flow;
    const visits = seen.get(flow) ?? new Set();
    if (flags & Unreachable || visits.has(provenLater) || visits.has(ANYTHING)) continue;
    // A loop comes back with more proven than before, which cannot fail where the first visit does not.
    if (provenAt.get(flow)) continue;
    seen.set(flow, visits.add(provenLater));

    if (flags & Assignment) {
      const isDeclaration = ts.isVariableDeclaration(node!) || ts.isBindingElement(node!);
      const target = isDeclaration ? [node] : pathOf(project, node!);
      if (startsWith(path, target)) {
        const { parent } = node!;
        const isPlain = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
        const value = isPlain ? parent.right : ts.isVariableDeclaration(node!) && node.initializer;
        if (value && target!.length === path.length && isGoodValue(value)) continue;
        return false;
      }
    }
    if (flags & Call && neverReturns(project, node as TS.CallExpression)) continue;
    let proof: Shape | undefined;
    if (flags & Condition) proof = provenBy(project, path, node as TS.Expression, (flags & TrueCondition) !== 0);
    if (flags & Call) proof = provenByCall(project, path, node as TS.CallExpression, true);
    provenAt.set(flow, proof);
    const proven = proof ? views([provenLater, proof]) : provenLater;
    if (proof && isEnough(proven)) continue;

    const before = flags & Start ? isNeverAssigned(path) && flowNodeOf(node) : antecedentsOf(flow);
    if (!before) return false;
    for (const earlier of [before].flat()) ways.push([earlier, proven]);
  }
  return true;
}
