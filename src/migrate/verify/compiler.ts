import type * as TS from 'typescript';
import { groupBy } from '../../basics/group-by.js';
import { nativeProgramOf } from '../../compiler/native/program.js';
import { isChecked, type Programs, type Texts } from '../../compiler/projects/programs.js';
import { statementsAt } from '../../compiler/projects/statements.js';
import type { Project } from '../../compiler/projects/tsconfig.js';
import { metered } from '../../compiler/projects/work-meter.js';
import { errorsIn, type CompilerError, type FileToCheck } from '../../fixes/trial/compiler-errors.js';
import { toNewPosition } from '../../fixes/trial/position-map.js';
import { Budget, TOO_COSTLY } from './budget.js';
import type { Draft } from './draft.js';

/** What to check: a whole project, one of its files, or the statement of that file around a position. */
export interface Spot {
  project: Project;
  file?: string;
  /** In the text before the draft's rewrites. */
  position?: number;
}

export type Version = Pick<Draft, 'texts' | 'positions'>;

export type FileListener = (project: Project, done: number, total: number) => void;

/** No error of the compiler has this code. */
export const OVERRUN_CODE = 0;

export const isOverrun = ({ code }: { code: number }): boolean => code === OVERRUN_CODE;

function overrunIn({ file, sourceFile }: FileToCheck): CompilerError {
  return {
    file,
    position: 0,
    code: OVERRUN_CODE,
    message: TOO_COSTLY,
    identity: `${file}\n${OVERRUN_CODE}`,
    excerpt: sourceFile.text,
    inImport: undefined,
    isFromStatement: false,
  };
}

/** A check of some statements also returns errors that it met elsewhere by chance. */
function isInChecked(error: CompilerError, { statements, positions }: FileToCheck): boolean {
  const position = positions ? toNewPosition(positions, error.position) : error.position;
  return statements?.some(({ pos, end }) => pos <= position && position < end) ?? true;
}

export interface Request {
  project: Project;
  spots: readonly Spot[];
  version: Version;
  /** The code before the rewrites, which sets the budget. */
  base: Texts;
  onFile: FileListener;
}

/** Runs the compiler on a version of the code. A file that goes over its budget gets one error that says so. */
export class Compiler {
  readonly budget: Budget;

  constructor(readonly programs: Programs) {
    this.budget = new Budget(programs);
  }

  /** It ends at the first overrun: one type that runs away can do so in every file, and one is enough to find it. */
  errorsAt(request: Request): CompilerError[] {
    const outcome = this.#attempt(request);
    if (Array.isArray(outcome)) return outcome;
    this.programs.forgetLatest();
    return outcome === 'restart' ? this.errorsAt(request) : [outcome];
  }

  #attempt(request: Request): CompilerError[] | CompilerError | 'restart' {
    const { project, version, base, onFile } = request;
    const program = this.programs.unchecked(project, version.texts);
    const files = this.#filesToCheck(program, request);
    nativeProgramOf(program)?.checks.expect(files);
    // As in `tsc`, all types are checked before any declarations are. The program remembers what it has checked.
    const steps = [
      ...files
        .filter(({ statements }) => !statements)
        .map((checked) => ({ checked, run: () => (program.getSemanticDiagnostics(checked.sourceFile), []) })),
      ...files.map((checked) => ({ checked, run: () => errorsIn(program, [checked]) })),
    ];
    const errors: CompilerError[] = [];
    for (const [index, { checked, run }] of steps.entries()) {
      const onProgress = (): void => onFile(project, Math.min(index, files.length), files.length);
      onProgress();
      const found =
        version.texts === base
          ? metered(program, onProgress, run).result
          : this.budget.run({ project, program, checked, base, onProgress }, run);
      if (typeof found === 'string') return found === 'restart' ? found : overrunIn(checked);
      errors.push(...found.filter((error) => isInChecked(error, checked)));
    }
    return errors;
  }

  #filesToCheck(program: TS.Program, { project, spots, version }: Request): FileToCheck[] {
    const spotsIn = groupBy(spots, (spot) => spot.file);
    return program.getSourceFiles().flatMap((sourceFile): FileToCheck[] => {
      const file = this.programs.realPath(sourceFile.fileName);
      const inFile = spotsIn.get(undefined) ?? spotsIn.get(file);
      if (!inFile || !isChecked(program, project, sourceFile)) return [];
      const positions = version.positions.get(file);
      const statements = inFile.every(({ position }) => position !== undefined)
        ? statementsAt(
            sourceFile,
            inFile.map(({ position }) => (positions ? toNewPosition(positions, position!) : position!)),
          )
        : undefined;
      return [{ sourceFile, file, positions, statements }];
    });
  }
}
