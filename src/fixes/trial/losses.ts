import type * as TS from 'typescript';
import { firstIndexWhere, gapsBetween, type Range } from '../../basics/ranges.js';
import type { Compilation } from '../../compiler/edited-program.js';
import { valuesIn, weaknessesEndingAt, weaknessOf, type Weakness } from '../../compiler/weak-values.js';
import { toOldEnd, type PositionMap } from './position-map.js';

export interface WeakValue {
  text: string;
  weakness: Weakness;
  /** In the text before the rewrites. */
  end: number;
}

/** The values of rewritten code that are `any` or `never`. The ranges are in the text before the rewrites. */
export function weakValuesIn(
  { program, sourceFile }: Compilation,
  positions: PositionMap,
  ranges: readonly Range[],
): WeakValue[] {
  const whole: Range = [0, Number.MAX_SAFE_INTEGER];
  const merged = gapsBetween(whole, gapsBetween(whole, ranges));
  const isInRanges = ({ end }: TS.Node): boolean => {
    const oldEnd = toOldEnd(positions, end);
    return (merged[firstIndexWhere(merged, (range) => range[1] >= oldEnd)]?.[0] ?? Infinity) < oldEnd;
  };
  return valuesIn(sourceFile, isInRanges).flatMap((value) => {
    const weakness = weaknessOf(program.getTypeChecker(), value);
    return weakness ? [{ text: value.getText(), weakness, end: toOldEnd(positions, value.end) }] : [];
  });
}

export const isLoss = (original: Compilation, { weakness, end }: WeakValue): boolean =>
  !weaknessesEndingAt(original, end).includes(weakness);
