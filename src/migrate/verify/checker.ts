import type * as TS from 'typescript';
import { groupBy } from '../../basics/group-by.js';
import { nodesAround } from '../../compiler/outline.js';
import { isChecked, type Programs, type Texts } from '../../compiler/projects/programs.js';
import type { Project } from '../../compiler/projects/tsconfig.js';
import {
  addedErrors,
  errorsIn,
  type AddedError,
  type CompilerError,
  type FileToCheck,
} from '../../fixes/trial/compiler-errors.js';
import { toNewPosition } from '../../fixes/trial/position-map.js';
import { createDraft, type Candidate, type Draft } from './draft.js';

export interface NewError extends AddedError {
  project: Project;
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
      return addedErrors(errors, old).map((error) => ({
        ...error,
        project,
        identity: `${project.configFile}\n${error.identity}`,
      }));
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
    return errorsIn(program, files, (done) => onFile(project, done, files.length));
  }
}
