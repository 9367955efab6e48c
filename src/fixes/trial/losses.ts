import { firstIndexWhere, gapsBetween, type Range } from '../../basics/ranges.js';
import type { Compilation } from '../../compiler/edited-program.js';
import { valuesIn, weaknessesEndingAt, weaknessesOf, type Weakness } from '../../compiler/weak-values.js';
import { toOldEnd, toOldPosition, type PositionMap } from './position-map.js';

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
  const meetsRanges = (oldStart: number, oldEnd: number): boolean =>
    (merged[firstIndexWhere(merged, (range) => range[1] >= oldStart)]?.[0] ?? Infinity) < oldEnd;
  const values = valuesIn(sourceFile, ({ pos, end }) =>
    meetsRanges(toOldPosition(positions, pos), toOldEnd(positions, end)),
  ).filter(({ end }) => meetsRanges(toOldEnd(positions, end), toOldEnd(positions, end)));
  return weaknessesOf(program.getTypeChecker(), values).flatMap((weakness, index) => {
    const value = values[index]!;
    return weakness ? [{ text: value.getText(), weakness, end: toOldEnd(positions, value.end) }] : [];
  });
}

export const isLoss = (original: Compilation, { weakness, end }: WeakValue): boolean =>
  !weaknessesEndingAt(original, end).includes(weakness);
