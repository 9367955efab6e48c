import type * as Vm from 'node:vm';
import { lazyModule } from './lazy-module.js';

const vm = lazyModule<typeof Vm>('node:vm');

let watchdog: { script: Vm.Script; context: Vm.Context } | undefined;

function ranOut(error: unknown): boolean {
  const { code, message = '' } = error as Partial<NodeJS.ErrnoException>;
  return code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' || /call stack|stack overflow/i.test(message);
}

/**
 * The task's result, or `undefined` if it ran out of time or of stack. It is stopped wherever it stands, without
 * running a `finally`, so whatever it was changing must be thrown away.
 */
export function runWithin<Result>(milliseconds: number, task: () => Result): Result | undefined {
  watchdog ??= { script: new vm.Script('task()'), context: vm.createContext() };
  watchdog.context.task = task;
  try {
    return watchdog.script.runInContext(watchdog.context, { timeout: Math.max(1, Math.ceil(milliseconds)) }) as Result;
  } catch (error) {
    if (!ranOut(error)) throw error;
    return undefined;
  } finally {
    watchdog.context.task = undefined;
  }
}
