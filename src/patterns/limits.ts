export const MAX_DEPTH = 150;
const MAX_STEPS = 100_000;

let depth = 0;
let steps = 0;

/** Runs one step of a recursive analysis. */
export function step<Result>(task: () => Result): Result {
  if (depth >= MAX_DEPTH || ++steps > MAX_STEPS) throw new RangeError('The analysis went past its limit.');
  depth++;
  try {
    return task();
  } finally {
    depth--;
  }
}

/** Undefined where the answer takes too many steps, or more stack than the compiler has. */
export function withinLimits<Result>(question: () => Result): Result | undefined {
  steps = 0;
  try {
    return question();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
