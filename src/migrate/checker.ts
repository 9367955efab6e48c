import type * as TS from 'typescript';
import { groupBy } from '../analysis/group-by.js';
import { errorsIn, isChecked, type CompilerError, type FileToCheck } from './compiler-errors.js';
import { createDraft, type Candidate, type Draft } from './draft.js';
import { nodesAround } from './outline.js';
import { toNewPosition } from './position-map.js';
import { saysTheSame } from './printed-types.js';
import type { Programs, Texts } from './programs.js';
import type { Project } from './tsconfig.js';

export interface NewError extends CompilerError {
  /** An error with this code stood here before, but said something else. It may now cover a second fault. */
  isReworded: boolean;
}

/** What to check: a whole project, one of its files, or the statement of that file around a position. */
export interface Spot {
  project: Project;
  file?: string;
  /** In the text before the draft's rewrites. */
  position?: number;
}

export type FileListener = (project: Project, done: number, total: number) => void;

type Version = Omit<Draft, 'applied'>;

function statementsAt(sourceFile: TS.SourceFile, file: string, spots: Spot[], draft: Version): TS.Node[] | undefined {
  if (spots.some(({ position }) => position === undefined)) return undefined;
  const positions = draft.positions.get(file);
  const statements = spots.flatMap(({ position }) => {
    const start = positions ? toNewPosition(positions, position!) : position!;
    return nodesAround(sourceFile, [start, start + 1]).slice(0, 1);
  });
  return [...new Set(statements)].sort((a, b) => a.pos - b.pos);
}

/** Finds the errors that a draft adds to the code it was made from. */
export class Checker {
  /** Filled only for files that have an error in some draft, which spares a whole check of the old code. */
  readonly #oldErrors = new Map<Project, Map<string, CompilerError[]>>();

  constructor(
    readonly programs: Programs,
    readonly base: Texts,
    private readonly onCheck: () => FileListener,
  ) {}

  draft(candidates: readonly Candidate[]): Draft {
    return createDraft(this.base, candidates);
  }

  newErrors(draft: Draft, spots: readonly Spot[]): NewError[] {
    const onFile = this.onCheck();
    return [...groupBy(spots, (spot) => spot.project)].flatMap(([project, inProject]) => {
      const errors = this.#errors(draft, project, inProject, onFile);
      const old = this.#oldErrorsIn(project, [...new Set(errors.map(({ file }) => file))], onFile);
      const known = groupBy(old, (error) => error.identity);
      const isOld = (error: CompilerError): boolean => {
        const rivals = known.get(error.identity) ?? [];
        const index = rivals.findIndex((rival) => saysTheSame(rival.message, error.message));
        return index >= 0 && rivals.splice(index, 1).length > 0;
      };
      return errors
        .filter((error) => !isOld(error))
        .map((error) => ({ ...error, isReworded: known.get(error.identity)?.pop() !== undefined }));
    });
  }

  #oldErrorsIn(project: Project, files: string[], onFile: FileListener): CompilerError[] {
    const known = this.#oldErrors.get(project) ?? new Map<string, CompilerError[]>();
    this.#oldErrors.set(project, known);
    const unknown = files.filter((file) => !known.has(file)).map((file) => ({ project, file }));
    if (unknown.length > 0) {
      const errors = this.#errors({ texts: this.base, positions: new Map() }, project, unknown, onFile);
      const byFile = groupBy(errors, (error) => error.file);
      for (const { file } of unknown) known.set(file, byFile.get(file) ?? []);
    }
    return files.flatMap((file) => known.get(file)!);
  }

  #errors(draft: Version, project: Project, spots: Spot[], onFile: FileListener): CompilerError[] {
    const program = this.programs.of(project, draft.texts);
    const spotsIn = groupBy(spots, (spot) => spot.file);
    const files = program.getSourceFiles().flatMap((sourceFile): FileToCheck[] => {
      const file = this.programs.realPath(sourceFile.fileName);
      const inFile = spotsIn.get(undefined) ?? spotsIn.get(file);
      if (!inFile || !isChecked(program, project, sourceFile)) return [];
      const statements = statementsAt(sourceFile, file, inFile, draft);
      return [{ sourceFile, file, positions: draft.positions.get(file), statements }];
    });
    return errorsIn(program, project, files, (done) => onFile(project, done, files.length));
  }
}
