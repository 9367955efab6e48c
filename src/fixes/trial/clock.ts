import type * as TS from 'typescript';
import { checkWithin } from '../../compiler/time-limit.js';

/** For all checks of one file. */
const EDITOR_MILLISECONDS = 1500;
/** For each check, unless the file is so large that `SLOWDOWN` allows more. */
const CHECK_MILLISECONDS = 10_000;
const SLOWDOWN = 20;
const LONGEST_PLAIN_CHECK = 300_000;

export class OutOfTime extends Error {}

/** Runs a check. The result is `undefined` if it ran away, and `OutOfTime` is thrown if no other may follow. */
export type Clock = <Result>(check: () => Result) => Result | undefined;

export function editorClock(program: TS.Program): Clock {
  const deadline = performance.now() + EDITOR_MILLISECONDS;
  return (check) => {
    const result = performance.now() < deadline ? checkWithin(program, deadline - performance.now(), check) : undefined;
    if (result === undefined && performance.now() >= deadline - 1) throw new OutOfTime();
    return result;
  };
}

/** `plainCheck` checks the unchanged file. It runs only if a check has failed the usual limit. */
export function patientClock(program: TS.Program, plainCheck: () => unknown): Clock {
  let limit: number | undefined;
  return (check) => {
    const result = checkWithin(program, limit ?? CHECK_MILLISECONDS, check);
    if (result !== undefined || limit !== undefined) return result;
    const start = performance.now();
    if (checkWithin(program, LONGEST_PLAIN_CHECK, plainCheck) === undefined) throw new OutOfTime();
    limit = Math.max(CHECK_MILLISECONDS, SLOWDOWN * (performance.now() - start));
    return limit > CHECK_MILLISECONDS ? checkWithin(program, limit, check) : undefined;
  };
}
