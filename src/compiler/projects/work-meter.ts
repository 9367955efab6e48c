import { getHeapStatistics } from 'node:v8';
import type * as TS from 'typescript';
import { ts } from '../typescript.js';

export interface Cost {
  /** Types made and instantiated, which is the same on every machine. */
  work: number;
  milliseconds: number;
  bytes: number;
}

type TypeConstructor = new (checker: TS.TypeChecker, flags: TS.TypeFlags) => object;

interface Allocating {
  objectAllocator: { getTypeConstructor: () => TypeConstructor };
}

const TYPES_PER_READING = 256;

let listener: (() => void) | undefined;
let isInstalled = false;

/**
 * The compiler looks at its cancellation token only between declarations, and one type can run away for minutes.
 * So each checker made from now on calls back as it makes types.
 */
export function installWorkMeter(): void {
  if (isInstalled) return;
  isInstalled = true;
  const { objectAllocator } = ts as unknown as Allocating;
  let made = 0;
  class MeteredType extends objectAllocator.getTypeConstructor() {
    constructor(checker: TS.TypeChecker, flags: TS.TypeFlags) {
      super(checker, flags);
      if (++made % TYPES_PER_READING === 0) listener?.();
    }
  }
  objectAllocator.getTypeConstructor = () => MeteredType;
}

/** Ends the readings of a task that was stopped from outside. */
export function stopMetering(): void {
  listener = undefined;
}

/** Runs a task of the program's checker. `onReading` may throw to stop it, which leaves that checker unusable. */
export function metered<Result>(
  program: TS.Program,
  onReading: (cost: Cost) => void,
  task: () => Result,
): { result: Result; cost: Cost } {
  const read = (): Cost => ({
    work: program.getTypeCount() + program.getInstantiationCount(),
    milliseconds: performance.now(),
    bytes: getHeapStatistics().used_heap_size,
  });
  const start = read();
  const spent = (): Cost => {
    const { work, milliseconds, bytes } = read();
    return {
      work: work - start.work,
      milliseconds: milliseconds - start.milliseconds,
      bytes: Math.max(0, bytes - start.bytes),
    };
  };
  const outer = listener;
  const own = (): void => {
    // A reading may run another checker.
    listener = undefined;
    onReading(spent());
    listener = own;
  };
  listener = own;
  try {
    return { result: task(), cost: spent() };
  } finally {
    listener = outer;
  }
}
