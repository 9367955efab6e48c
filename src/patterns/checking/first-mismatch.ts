import type * as TS from 'typescript';
import { hasPattern, type Shape } from '../shapes/index.js';
import type { PossibleValue } from '../values/possible-values.js';
import { refusalOf } from './judge.js';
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
