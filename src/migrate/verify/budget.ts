import type * as TS from 'typescript';
import { countedWork } from '../../compiler/native/work.js';
import { assertMemoryIsLeft } from '../../compiler/projects/memory.js';
import type { Programs, Texts } from '../../compiler/projects/programs.js';
import type { Project } from '../../compiler/projects/tsconfig.js';
import { metered, stopMetering, type Cost } from '../../compiler/projects/work-meter.js';
import { checkWithin } from '../../compiler/time-limit.js';
import { errorsIn, type FileToCheck } from '../../fixes/trial/compiler-errors.js';

/** The check of a file may cost this many times what it did before, on top of what any file may cost. */
const MOST_GROWTH = 3;
const FREE: Cost = { work: 100_000, milliseconds: 60_000, bytes: 1e9 };
const FREE_WORK_PER_CHARACTER = 10;
/** The native compiler does less on any machine. */
const MOST_WORK_A_MILLISECOND = 4000;
const NOTHING: Cost = { work: 0, milliseconds: 0, bytes: 0 };

export const TOO_COSTLY = `Checking this file would cost over ${MOST_GROWTH} times as much as before.`;

class Overrun extends Error {}

/** One file of a project, in a program of rewritten code. */
export interface Task {
  project: Project;
  program: TS.Program;
  checked: FileToCheck;
  /** The code before the rewrites. */
  base: Texts;
  onProgress: () => void;
}

const keyOf = (project: Project, file: string): string => `${project.configFile}\n${file}`;

/** Stops a check that runs away. What a file used to cost is measured only when it goes beyond what any file may. */
export class Budget {
  readonly #usual = new Map<string, { cost: Cost; base: Texts }>();
  /** The longest check of each file whose work was then found to be within its limit. */
  readonly #cleared = new Map<string, number>();
  readonly #leeway = new Map<string, number>();

  constructor(private readonly programs: Programs) {}

  /** `restart` means that the file was always slow, and now has more time. Either word leaves the program unusable. */
  run<Result extends object>(task: Task, check: () => Result): Result | 'overrun' | 'restart' {
    const { program, onProgress } = task;
    const isWithin = ({ work, bytes }: Cost): boolean => {
      const limit = this.#limit(task);
      return work <= limit.work && bytes <= limit.bytes;
    };
    const onReading = (cost: Cost): void => {
      onProgress();
      if (!isWithin(cost) && !(this.#measureUsual(task) && isWithin(cost))) throw new Overrun();
      assertMemoryIsLeft();
    };
    const { milliseconds } = this.#limit(task);
    try {
      const finished = checkWithin(program, milliseconds, () => metered(program, onReading, check));
      if (finished) return this.#provesCostly(task, finished.cost) ? 'overrun' : finished.result;
    } catch (error) {
      if (error instanceof Overrun) return 'overrun';
      throw error;
    }
    stopMetering();
    this.programs.forgetParsedFiles();
    this.#measureUsual(task);
    return this.#limit(task).milliseconds > 1.5 * milliseconds ? 'restart' : 'overrun';
  }

  /** A native check is counted afterwards, and only if it was slow. Time thus never decides against a rewrite. */
  #provesCostly(task: Task, { milliseconds }: Cost): boolean {
    const { project, program, checked } = task;
    const key = keyOf(project, checked.file);
    const isSlow =
      milliseconds >
      Math.max(this.#limit(task).work / MOST_WORK_A_MILLISECOND, MOST_GROWTH * (this.#cleared.get(key) ?? 0));
    const work = isSlow ? countedWork({ program, sourceFile: checked.sourceFile }) : undefined;
    if (work === undefined) return false;
    const isWithin = (): boolean => work <= this.#limit(task).work;
    if (!isWithin() && !(this.#measureUsual(task) && isWithin())) return true;
    this.#cleared.set(key, milliseconds);
    return false;
  }

  /** For a file that runs over with no rewrite to blame. */
  raise(project: Project, file: string): void {
    const key = keyOf(project, file);
    this.#leeway.set(key, 2 * (this.#leeway.get(key) ?? 1));
  }

  #limit({ project, checked: { file, sourceFile } }: Task): Cost {
    const key = keyOf(project, file);
    const usual = this.#usual.get(key)?.cost ?? NOTHING;
    const limitOf = (kind: keyof Cost, extra = 0): number =>
      (FREE[kind] + extra + MOST_GROWTH * usual[kind]) * (this.#leeway.get(key) ?? 1);
    return {
      work: limitOf('work', FREE_WORK_PER_CHARACTER * sourceFile.text.length),
      milliseconds: limitOf('milliseconds'),
      bytes: limitOf('bytes'),
    };
  }

  /** False if that is known already. */
  #measureUsual({ project, checked, base, onProgress }: Task): boolean {
    const key = keyOf(project, checked.file);
    if (this.#usual.get(key)?.base === base) return false;
    const program = this.programs.aside(project, base);
    const sourceFile = program.getSourceFile(checked.sourceFile.fileName);
    const whole = sourceFile && { sourceFile, file: checked.file, positions: undefined, statements: undefined };
    // A file that a new import brings in has no past.
    const cost = whole
      ? metered(program, onProgress, () => errorsIn(program, [whole])).cost
      : { ...NOTHING, work: Infinity };
    const work = (sourceFile && countedWork({ program, sourceFile })) ?? cost.work;
    this.#usual.set(key, { cost: { ...cost, work }, base });
    return true;
  }
}
