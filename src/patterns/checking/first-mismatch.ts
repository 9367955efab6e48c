import type * as TS from 'typescript';
import type { DeclaredPattern } from '../declaring/declared-patterns.js';
import { hasPattern, type Shape } from '../shapes/index.js';
import { spelledValues, type PossibleValue } from '../values/possible-values.js';
import { matchesPattern, refusalOf } from './judge.js';
import type { Inspection, Mismatch } from './violation.js';

export function firstMismatch(
  { project, match }: Inspection,
  node: TS.Node,
  values: readonly PossibleValue[],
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

/** Most values pass every check on a field of their name, which saves finding out whose field it is. */
export function mayFail(
  { project, match }: Inspection,
  node: TS.Expression,
  checks: readonly DeclaredPattern[],
): boolean {
  const fails = (value: PossibleValue): boolean =>
    checks.some((check) => !matchesPattern(project, match, check, value));
  return checks.length > 0 && spelledValues(project, node).some(fails);
}
