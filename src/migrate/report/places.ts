import { displayPath } from '../../basics/paths.js';
import { firstIndexWhere } from '../../basics/ranges.js';
import { toNewPosition, toOldPosition, type PositionMap } from '../../fixes/trial/position-map.js';
import type { Version } from '../verify/compiler.js';

/** Lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

export function lineStartsOf(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\r\n|[\r\n\u2028\u2029]/g), (match) => match.index + match[0].length)];
}

/**
 * Turns a position in the text after some rounds into a place in the text after `shownRounds` of them,
 * which is the text that the user will find on disk.
 */
export function createPlacer(
  rounds: readonly Version[],
  shownRounds: number,
  textOf: (file: string) => string | undefined,
  cwd: string,
): (file: string, position: number, afterRounds: number) => Place {
  const lineStarts = new Map<string, number[]>();
  return (file, position, afterRounds) => {
    const mapsOf = (some: Version[]): PositionMap[] =>
      some.flatMap(({ positions }) => (positions.has(file) ? [positions.get(file)!] : []));
    const forward = mapsOf(rounds.slice(afterRounds, shownRounds)).reduce(
      (at, map) => toNewPosition(map, at),
      position,
    );
    const shown = mapsOf(rounds.slice(shownRounds, afterRounds)).reduceRight(
      (at, map) => toOldPosition(map, at),
      forward,
    );
    if (!lineStarts.has(file)) lineStarts.set(file, lineStartsOf(textOf(file) ?? ''));
    const starts = lineStarts.get(file)!;
    const line = firstIndexWhere(starts, (start) => start > shown);
    return { file: displayPath(cwd, file), line, column: shown - starts[line - 1]! + 1 };
  };
}
