import type * as TS from 'typescript';
import type { Range } from '../../basics/ranges.js';
import type { TagFault } from '../declaring/tag-reading.js';
import type { Match } from '../matching/time-budget.js';
import type { Shape, ShapeReader } from '../shapes/index.js';
import type { PossibleValue } from '../values/possible-values.js';
import type { Refusal } from './judge.js';

/** One lint of one file. */
export interface Inspection {
  project: ShapeReader;
  match: Match;
  requireKnown: boolean;
}

export interface Mismatch extends Refusal {
  kind: 'mismatch';
  node: TS.Node;
  value: PossibleValue;
  expected: Shape;
  /** What the node is, which decides whether it may be rewritten. */
  role: 'literal' | 'key' | 'type-member' | 'constant' | 'computed' | 'comment';
}

/** `range` is that of a tag in the node's comment. */
export type Violation = (Mismatch | ({ kind: 'unknown' } & Refusal) | TagFault) & { node: TS.Node; range?: Range };
