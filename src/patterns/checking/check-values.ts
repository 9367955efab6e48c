import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { step } from '../limits.js';
import { searchesIn } from '../searching/bearing-names.js';
import { isNearPattern, mayBeFrozen } from '../searching/near-pattern.js';
import {
  ANYTHING,
  expectedAt,
  expectedElement,
  expectedProperty,
  flowOf,
  hasPart,
  hasPattern,
  isFallback,
  isStringType,
  shapeOfValue,
  withCheckedType,
  type Shape,
} from '../shapes/index.js';
import { byKind } from '../syntax.js';
import { definitionOf, isAccess, partOf, type Definition } from '../values/constants.js';
import { isConcatenation, knownStrings, nameOf } from '../values/known-values.js';
import { patternsNotCarried } from './carries.js';
import { isGuarded } from './guards.js';
import { refusalOf } from './judge.js';
import type { Inspection, Mismatch, Violation } from './violation.js';

const isReference = (node: TS.Node): node is Parameters<typeof definitionOf>[1] =>
  ts.isIdentifier(node) || isAccess(node);

export function firstMismatch(
  { project, match }: Inspection,
  node: TS.Node,
  values: readonly string[],
  expected: Shape,
  role: Mismatch['role'],
): Mismatch | undefined {
  if (!hasPattern(expected)) return undefined;
  for (const value of values) {
    const refusal = refusalOf(project, match, expected, value);
    if (refusal?.patterns.length) return { kind: 'mismatch', node, value, expected, role, ...refusal };
  }
  return undefined;
}

const isText = byKind((node) => ts.isStringLiteralLike(node) || ts.isTemplateExpression(node) || isReference(node));
const isCall = byKind((node) => ts.isCallExpression(node) || ts.isTaggedTemplateExpression(node));

/** Whether a value goes somewhere and ends its way here, unlike a choice between values that are checked one by one. */
export function mayBeValue(node: TS.Node, requireKnown: boolean): node is TS.Expression {
  return (isText(node) || isConcatenation(node) || (requireKnown && isCall(node))) && flowOf(node) !== undefined;
}

function isSkippedWhenEmpty(node: TS.Node): boolean {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent)) return isSkippedWhenEmpty(parent);
  if (ts.isConditionalExpression(parent)) return isSkippedWhenEmpty(parent);
  if (!ts.isBinaryExpression(parent)) return false;
  const isLeftOfOr = parent.left === node && parent.operatorToken.kind === ts.SyntaxKind.BarBarToken;
  return isLeftOfOr || (isFallback(parent) && step(() => isSkippedWhenEmpty(parent)));
}

/** Whether the constant's own type has the pattern, so that its declaration gets the report. */
function isCheckedAtDeclaration(
  { project, match }: Inspection,
  node: TS.Expression,
  { patterns, value }: Mismatch,
): boolean {
  const labels = new Set(patterns.map(({ matcher }) => matcher.label));
  const hasOneOfThem = (part: Shape): boolean =>
    part.kind === 'patterned' && part.patterns.some(({ matcher }) => labels.has(matcher.label));
  const declared = shapeOfValue(project, node);
  return hasPart(declared, hasOneOfThem) && refusalOf(project, match, declared, value) !== undefined;
}

/** The strings inside an `as const` object or list, held to the place that the whole goes to. */
function mismatchInside(
  inspection: Inspection,
  reference: TS.Node,
  whole: Definition,
  expected: Shape,
): Mismatch | undefined {
  const { project } = inspection;
  const { node } = whole;
  const check = (key: string | undefined, shape: () => Shape): Mismatch | undefined => {
    const part = partOf(project, whole, key);
    return part && step(() => mismatchInside(inspection, reference, part, shape()));
  };
  if (expected === ANYTHING || !ts.isExpression(node)) return undefined;
  if (ts.isArrayLiteralExpression(node)) {
    return node.elements
      .map((element, index) => check(String(index), () => expectedElement(project, expected, element)))
      .find(Boolean);
  }
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties
      .map((property) =>
        check(property.name && nameOf(project, property.name), () => expectedProperty(project, expected, property)),
      )
      .find(Boolean);
  }
  const isCheckedThere = hasPattern(expected) && hasPattern(expectedAt(project, node));
  return isCheckedThere
    ? undefined
    : firstMismatch(inspection, reference, knownStrings(project, node) ?? [], expected, 'constant');
}

function checkConstantObject(inspection: Inspection, node: TS.Expression): Mismatch | undefined {
  const { parent } = node;
  // Later properties may replace what a spread brings.
  const isSpread = ts.isSpreadAssignment(parent) || ts.isJsxSpreadAttribute(parent);
  if (!isReference(node) || (isSpread && parent.parent.properties.at(-1) !== parent)) return undefined;
  const definition = definitionOf(inspection.project, node);
  const isCompound =
    definition?.frozen &&
    (ts.isObjectLiteralExpression(definition.node) || ts.isArrayLiteralExpression(definition.node));
  return isCompound ? mismatchInside(inspection, node, definition, expectedAt(inspection.project, node)) : undefined;
}

export function checkUnknown(inspection: Inspection, node: TS.Expression, expected: Shape): Violation | undefined {
  const { project, match } = inspection;
  if (!hasPattern(expected)) return undefined;
  const type = project.checker.getTypeAtLocation(node);
  if (!isStringType(project.checker.getBaseConstraintOfType(type) ?? type)) return undefined;
  const declared = withCheckedType(project, shapeOfValue(project, node), type);
  const patterns = patternsNotCarried(project, match, declared, expected);
  if (patterns.length === 0) return undefined;
  const isEnough = (proven: Shape): boolean =>
    patternsNotCarried(project, match, { kind: 'views', members: [declared, proven] }, expected).length === 0;
  const isGoodValue = (value: TS.Expression): boolean => step(() => isGood(inspection, value, expected));
  return isGuarded(project, node, isEnough, isGoodValue) ? undefined : { kind: 'unknown', node, patterns };
}

const beingTraced = new Set<TS.Node>();

/** Whether a value that was put in a variable on the way would pass if it were written here. */
function isGood(inspection: Inspection, value: TS.Expression, expected: Shape): boolean {
  if (ts.isConditionalExpression(value))
    return [value.whenTrue, value.whenFalse].every((branch) => isGood(inspection, branch, expected));
  if (ts.isBinaryExpression(value) && isFallback(value))
    return [value.left, value.right].every((side) => step(() => isGood(inspection, side, expected)));
  const values = knownStrings(inspection.project, value);
  if (values) return !firstMismatch(inspection, value, values, expected, 'constant');
  if (beingTraced.has(value)) return true;
  beingTraced.add(value);
  try {
    const { flags } = inspection.project.checker.getTypeAtLocation(value);
    return !(flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) && !checkUnknown(inspection, value, expected);
  } finally {
    beingTraced.delete(value);
  }
}

export function checkValue(inspection: Inspection, node: TS.Expression): Violation | undefined {
  const { project, requireKnown } = inspection;
  const definition = isReference(node) ? definitionOf(project, node) : { node };
  if (!requireKnown && (!definition || ts.isCallExpression(definition.node))) return undefined;
  const search = searchesIn(project).values;
  const inside = mayBeFrozen(search, node) ? checkConstantObject(inspection, node) : undefined;
  if (inside || !isNearPattern(search, node)) return inside;
  const values = knownStrings(project, node);
  if (!values) return requireKnown ? checkUnknown(inspection, node, expectedAt(project, node)) : undefined;
  const flowing = values.filter((value) => value !== '' || !isSkippedWhenEmpty(node));
  if (flowing.length === 0) return undefined;
  const role = ts.isStringLiteralLike(node) ? 'literal' : isReference(node) ? 'constant' : 'computed';
  const mismatch = firstMismatch(inspection, node, flowing, expectedAt(project, node), role);
  return mismatch && role === 'constant' && isCheckedAtDeclaration(inspection, node, mismatch) ? undefined : mismatch;
}
