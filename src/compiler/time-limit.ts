import type * as TS from 'typescript';
import { runWithin } from '../basics/run-within.js';
import { nativeProgramOf } from './native/program.js';

/** As `runWithin`, for a task that asks this program or another of its compiler. */
export function checkWithin<Result>(program: TS.Program, milliseconds: number, task: () => Result): Result | undefined {
  const native = nativeProgramOf(program);
  return native ? native.session.within(milliseconds, task) : runWithin(milliseconds, task);
}
