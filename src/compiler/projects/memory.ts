import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const LARGE_HEAP_BYTES = 1.5e9;

let heapAfterCollection = 0;

/** Left to itself, V8 would keep a dropped type checker of a gigabyte while the next one grows beside it. */
export function freeDroppedPrograms(): void {
  const used = (): number => getHeapStatistics().used_heap_size;
  if (used() < Math.max(LARGE_HEAP_BYTES, 1.5 * heapAfterCollection)) return;
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
  heapAfterCollection = used();
}
