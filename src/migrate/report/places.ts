import { displayPath } from '../../basics/paths.js';
import { firstIndexWhere } from '../../basics/ranges.js';
import type { Step } from '../rounds.js';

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
  rounds: readonly Step[],
  shownRounds: number,
  textOf: (file: string) => string | undefined,
  cwd: string,
): (file: string, position: number, afterRounds: number) => Place {
  const lineStarts = new Map<string, number[]>();
  return (file, position, afterRounds) => {
    const forward = rounds
      .slice(afterRounds, shownRounds)
      .reduce((at, { revisions }) => revisions.get(file)?.toNew(at) ?? at, position);
    const shown = rounds
      .slice(shownRounds, afterRounds)
      .reduceRight((at, { revisions }) => revisions.get(file)?.toOld(at) ?? at, forward);
    if (!lineStarts.has(file)) lineStarts.set(file, lineStartsOf(textOf(file) ?? ''));
    const starts = lineStarts.get(file)!;
    const line = firstIndexWhere(starts, (start) => start > shown);
    return { file: displayPath(cwd, file), line, column: shown - starts[line - 1]! + 1 };
  };
}
