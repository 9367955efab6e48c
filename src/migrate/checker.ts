import { errorsIn, isChecked, type CompilerError } from './compiler-errors.js';
import { createDraft, groupBy, type Candidate, type Draft } from './draft.js';
import type { Programs, Texts } from './programs.js';
import { saysTheSame } from './printed-types.js';
import type { Project } from './tsconfig.js';

export interface NewError extends CompilerError {
  /** An error with this code stood here before, but said something else. It may now cover a second fault. */
  isReworded: boolean;
}

/** The files to check in each project. */
export type Scope = ReadonlyMap<Project, ReadonlySet<string> | 'all'>;

export type FileListener = (project: Project, done: number, total: number) => void;

export function scopeOf(errors: readonly Pick<CompilerError, 'project' | 'file'>[]): Scope {
  const groups = groupBy(errors, (error) => error.project);
  return new Map([...groups].map(([project, inProject]) => [project, new Set(inProject.map(({ file }) => file))]));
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

  newErrors(draft: Draft, scope: Scope): NewError[] {
    const onFile = this.onCheck();
    return [...scope].flatMap(([project, files]) => {
      const errors = this.#errors(draft, project, files, onFile);
      const old = this.#oldErrorsIn(project, new Set(errors.map(({ file }) => file)), onFile);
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

  #oldErrorsIn(project: Project, files: Set<string>, onFile: FileListener): CompilerError[] {
    const known = this.#oldErrors.get(project) ?? new Map<string, CompilerError[]>();
    this.#oldErrors.set(project, known);
    const unknown = new Set([...files].filter((file) => !known.has(file)));
    if (unknown.size > 0) {
      const errors = this.#errors({ texts: this.base, positions: new Map() }, project, unknown, onFile);
      const byFile = groupBy(errors, (error) => error.file);
      for (const file of unknown) known.set(file, byFile.get(file) ?? []);
    }
    return [...files].flatMap((file) => known.get(file)!);
  }

  #errors(
    { texts, positions }: Omit<Draft, 'applied'>,
    project: Project,
    files: ReadonlySet<string> | 'all',
    onFile: FileListener,
  ): CompilerError[] {
    const program = this.programs.of(project, texts);
    const chosen = program
      .getSourceFiles()
      .map((sourceFile) => [sourceFile, this.programs.realPath(sourceFile.fileName)] as const)
      .filter(([sourceFile, file]) => (files === 'all' || files.has(file)) && isChecked(program, project, sourceFile));
    return errorsIn(program, project, new Map(chosen), positions, (done) => onFile(project, done, chosen.length));
  }
}
