import { UserError } from '../basics/user-error.js';
import { checksOf } from '../compiler/checks.js';
import type { Build, Program } from '../compiler/program.js';
import { assertMemoryIsLeft } from '../compiler/projects/memory.js';
import type { Sheet } from './round.js';

/** The check of a file may be this many times the work that it was before, on top of what any file may take. */
export const MOST_GROWTH = 3;
const WARM = { work: 100_000, quickMilliseconds: 40 };
const SPARE_WORK_PER_CHARACTER = 3;
/** The first file also pays for the types that all share. */
const COLD = { work: 500_000, quickMilliseconds: 1000 };
/** Only for a check that runs away without making types, and on TypeScript 7, where work is counted afterwards. */
const MOST_MILLISECONDS = 60_000;

export class OutOfTime extends Error {}

/** Stops a check that runs away. It goes by work, which is the same on every machine, unless it is given a deadline. */
export class Budget {
  readonly #usual = new Map<string, number>();
  readonly #warm = new WeakSet<Program>();

  constructor(private readonly deadline = Infinity) {}

  assertTimeIsLeft(): void {
    if (performance.now() >= this.deadline - 1) throw new OutOfTime();
  }

  /** The result, or `undefined` if the task ran away or the compiler crashed on it. That spoils the program. */
  run<Result>(build: Build, { program, sourceFile, file }: Sheet, task: () => Result): Result | undefined {
    this.assertTimeIsLeft();
    const { work: first, quickMilliseconds } = this.#warm.has(program) ? WARM : COLD;
    const spare = first + SPARE_WORK_PER_CHARACTER * sourceFile.text.length;
    this.#warm.add(program);
    const mayGoOn = (work: number): boolean => {
      assertMemoryIsLeft();
      return work <= spare || work <= spare + MOST_GROWTH * this.#usualWork(build, file);
    };
    const milliseconds = Math.min(MOST_MILLISECONDS, this.deadline - performance.now());
    let result: Result | undefined;
    try {
      result = checksOf(program).metered(sourceFile, { milliseconds, quickMilliseconds, mayGoOn }, task);
    } catch (error) {
      if (error instanceof UserError) throw error;
    }
    if (result === undefined) this.assertTimeIsLeft();
    return result;
  }

  #usualWork(build: Build, file: string): number {
    const [key, name] = [build.configFile + file, build.files.get(file)];
    if (!this.#usual.has(key)) {
      const program = name && build.compile(new Map(), new Map());
      // A file that a new import brings in has no past.
      this.#usual.set(key, program ? checksOf(program).workOf(program.getSourceFile(name)!) : Infinity);
    }
    return this.#usual.get(key)!;
  }
}
