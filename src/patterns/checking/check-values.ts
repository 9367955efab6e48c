import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { step } from '../limits.js';
import type { Project } from '../project.js';
import { searchesIn } from '../searching/bearing-names.js';
import { checksNear } from '../searching/near-field.js';
import { goesToBearingMember, isNearPattern } from '../searching/near-pattern.js';
import { flowOf, hasPart, hasPattern, type Shape } from '../shapes/index.js';
import { byKind, isCompound, isFallback, isLookedUp, isReference } from '../syntax.js';
import { operationOf } from '../values/arithmetic.js';
import { definitionOf } from '../values/constants.js';
import { isConcatenation, knownStrings, knownValues } from '../values/known-values.js';
import {
  ANY_TEXT,
  possibleValues,
  spelledValues,
  valuesAtAGlance,
  type PossibleValue,
} from '../values/possible-values.js';
import { checkConstantObject } from './check-objects.js';
import { checkUnknown } from './check-unknown.js';
import { isExempt } from './exemptions.js';
import { firstMismatch, mayFail } from './first-mismatch.js';
import { refusalOf } from './judge.js';
import { isOverridden } from './overrides.js';
import type { Inspection, Mismatch, Violation } from './violation.js';
import { expectedAsWritten } from './written-patterns.js';

const isText = byKind((node) => ts.isStringLiteralLike(node) || ts.isTemplateExpression(node) || isReference(node));
const isNumber = (node: TS.Node): boolean =>
  ts.isNumericLiteral(node) || isReference(node) || operationOf(node) !== undefined;
const isCall = byKind((node) => ts.isCallExpression(node) || ts.isTaggedTemplateExpression(node));

const isResult = (node: TS.Node): boolean =>
  ts.isAwaitExpression(node) ? isCall(node.expression) : isCall(node) && !ts.isAwaitExpression(node.parent);

/** Whether a value goes somewhere and ends its way here, unlike a choice between values that are checked one by one. */
export function mayBeValue({ settings }: Project, node: TS.Node): node is TS.Expression {
  const isPlain = settings.subject === 'string' ? isText : isNumber;
  return (isPlain(node) || isConcatenation(node) || isResult(node)) && flowOf(node) !== undefined;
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
  const declared = project.reliableShapeOf(node);
  return hasPart(declared, hasOneOfThem) && refusalOf(project, match, declared, value) !== undefined;
}

/** `list.includes(either)` asks a fair question as long as one of the values fits. */
function isFairQuestion(
  inspection: Inspection,
  node: TS.Expression,
  values: readonly PossibleValue[],
  expected: Shape,
): boolean {
  const fits = (value: PossibleValue): boolean => !firstMismatch(inspection, node, [value], expected, 'constant');
  return (
    !ts.isStringLiteralLike(node) && isLookedUp(node) && (values.some(fits) || !knownValues(inspection.project, node))
  );
}

function checkScalar(inspection: Inspection, node: TS.Expression): Violation | undefined {
  const { project, requireKnown } = inspection;
  const expected = project.expectedAt(node);
  if (!hasPattern(expected)) return undefined;
  const values = possibleValues(project, node).filter((value) => value || !isSkippedWhenEmpty(node));
  const role = ts.isStringLiteralLike(node) ? 'literal' : isReference(node) || isResult(node) ? 'constant' : 'computed';
  const mismatch = firstMismatch(inspection, node, values, expected, role);
  if (!mismatch) {
    const isKnown = !requireKnown || knownStrings(project, node)?.length === 1 || ts.isStringLiteralLike(node);
    const unknown = isKnown ? undefined : checkUnknown(inspection, node, expected);
    return unknown && !isOverridden(project, node) ? unknown : undefined;
  }
  const isExcused =
    isExempt(project, mismatch) ||
    isFairQuestion(inspection, node, values, expected) ||
    (role === 'constant' && isCheckedAtDeclaration(inspection, node, mismatch));
  return isExcused ? undefined : mismatch;
}

/** Inferring types is slow. It is done for a value in sight that is near a tag, or for a pattern in sight. */
function isWorthInference(inspection: Inspection, node: TS.Expression): boolean {
  const { project, requireKnown } = inspection;
  const { tagged, values: search } = searchesIn(project);
  const isInSight = (): boolean => hasPattern(expectedAsWritten(project, node));
  if (tagged && isNearPattern(tagged, node)) {
    const values = requireKnown ? undefined : valuesAtAGlance(project, node);
    return !values || values.some((value) => value !== ANY_TEXT) || (values.length > 0 && isInSight());
  }
  if (!search.hasSchemas || spelledValues(project, node).length === 0) return false;
  if (!mayFail(inspection, node, checksNear(project, node)))
    return goesToBearingMember(search, node) || (isNearPattern(search, node) && isInSight());
  // Most components take an `id` or a `name`, and to infer one prop the checker works out all the others.
  return (
    !ts.isJsxAttribute(ts.findAncestor(node, (outer) => !ts.isExpression(outer) || isCompound(outer))!) || isInSight()
  );
}

export function checkValue(inspection: Inspection, node: TS.Expression): Violation | undefined {
  const definition = isReference(node) ? definitionOf(inspection.project, node) : undefined;
  if (definition && isCompound(definition.node)) return checkConstantObject(inspection, node, definition);
  return isWorthInference(inspection, node) ? checkScalar(inspection, node) : undefined;
}
