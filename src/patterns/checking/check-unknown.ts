import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { step } from '../limits.js';
import { hasPattern, withCheckedType, type Shape } from '../shapes/index.js';
import { isStringType } from '../symbols.js';
import { isFallback } from '../syntax.js';
import { knownStrings } from '../values/known-values.js';
import { patternsNotCarried } from './carries.js';
import { firstMismatch } from './first-mismatch.js';
import { isGuarded } from './guards.js';
import type { Inspection, Violation } from './violation.js';

export function checkUnknown(inspection: Inspection, node: TS.Expression, expected: Shape): Violation | undefined {
  const { project, match } = inspection;
  if (!hasPattern(expected)) return undefined;
  const type = project.checker.getTypeAtLocation(node);
  if (!isStringType(project.checker.getBaseConstraintOfType(type) ?? type)) return undefined;
  const declared = withCheckedType(project, project.shapeOfValue(node), type);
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
