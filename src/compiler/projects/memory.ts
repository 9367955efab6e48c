import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type * as TS from 'typescript';
import { UserError } from '../../basics/user-error.js';
import { ts } from '../typescript.js';

const LARGE_HEAP_BYTES = 5e8;
const NEARLY_FULL = 0.9;

const usedBytes = (): number => getHeapStatistics().used_heap_size;

let heapAfterCollection = 0;

function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
  heapAfterCollection = usedBytes();
}

/** On a machine with much memory, V8 lets the heap grow to four times what is in use before it collects. */
export function collectEarly(): void {
  setFlagsFromString('--heap-growing-percent=50');
}

/** Left to itself, V8 would keep a dropped type checker of a gigabyte while the next one grows beside it. */
export function freeDroppedPrograms(): void {
  if (usedBytes() > Math.max(LARGE_HEAP_BYTES, 1.8 * heapAfterCollection)) collectGarbage();
}

/** Spares the user minutes of futile collections, and then a crash of Node. */
export function assertMemoryIsLeft(): void {
  const limit = getHeapStatistics().heap_size_limit;
  if (usedBytes() < NEARLY_FULL * limit) return;
  collectGarbage();
  if (heapAfterCollection < NEARLY_FULL ** 2 * limit) return;
  const megabytes = Math.round(limit / 2 ** 20);
  throw new UserError(
    `The check needs more than the ${megabytes} MB that Node allows. No file was written. ` +
      `Run the command again with NODE_OPTIONS=--max-old-space-size=${2 * megabytes}.`,
  );
}

/** Since TypeScript 5.6. */
interface TokenCache {
  transferSourceFileChildren?: (from: TS.SourceFile, to: object) => void;
}

/** ESLint's parser has the compiler make a node for every token, and the compiler keeps those as long as the file. */
export function dropTokens(sourceFile: TS.SourceFile): void {
  (ts as TokenCache).transferSourceFileChildren?.(sourceFile, {});
}
