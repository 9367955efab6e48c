import type * as TS from 'typescript';
import { cached } from '../../basics/cached.js';
import { memoize } from '../../basics/memoize.js';
import { realPath } from '../../basics/paths.js';
import type { Session } from '../native/session.js';
import { ClassicBuilder } from './classic-builder.js';
import { actsGlobally } from './dependents.js';
import { freeDroppedPrograms } from './memory.js';
import { NativeBuilder } from './native-builder.js';
import { builtPackages, type BuiltPackage } from './package-outputs.js';
import type { Project } from './tsconfig.js';

/** The text of files by real path. Any other file is read from disk. Never changed once it is in use. */
export type Texts = ReadonlyMap<string, string>;

/** Its programs check every file, and read the projects and packages that they depend on from their sources. */
export interface Builder {
  build: (project: Project, texts: Texts) => TS.Program;
  forgetParsedFiles?: () => void;
}

/** What a program has loaded, by real path. */
export interface Contents {
  files: ReadonlySet<string>;
  /** Equal for programs in which the same files act globally. */
  globals: string;
}

/** Whether `tsc` would check the file, or it is a declaration file of the project's own. */
export function isChecked(program: TS.Program, project: Project, sourceFile: TS.SourceFile): boolean {
  if (program.isSourceFileDefaultLibrary(sourceFile)) return false;
  const isInstalled =
    program.isSourceFileFromExternalLibrary(sourceFile) || sourceFile.fileName.includes('/node_modules/');
  return !(isInstalled && sourceFile.isDeclarationFile && project.commandLine.options.skipLibCheck);
}

/** Builds programs over texts in memory. Only the latest is kept alive. */
export class Programs {
  readonly realPath = cached(realPath);
  readonly #builder: Builder;
  readonly #files = new Map<Project, ReadonlySet<string>>();
  readonly #packages: BuiltPackage[];
  readonly #contents = memoize<Texts, Map<Project, Contents>>(() => new Map());
  #latest: { project: Project; texts: Texts; program: TS.Program; isChecked: boolean } | undefined;

  constructor(
    readonly projects: readonly Project[],
    native: Session | undefined,
  ) {
    this.#packages = builtPackages(projects);
    this.#builder = native
      ? new NativeBuilder(native, this.#packages, this.realPath)
      : new ClassicBuilder(projects, this.#packages, this.realPath);
  }

  of(project: Project, texts: Texts): TS.Program {
    if (this.#latest?.project === project && this.#latest.texts === texts) return this.#latest.program;
    this.#latest = undefined;
    freeDroppedPrograms();
    this.#latest = { project, texts, program: this.aside(project, texts), isChecked: false };
    return this.#latest.program;
  }

  /** For a check, whose errors must not depend on what an earlier one has left in the checker. */
  unchecked(project: Project, texts: Texts): TS.Program {
    if (this.#latest?.isChecked) this.forgetLatest();
    return this.questioned(project, texts);
  }

  /** For questions about types. Its files are bound, so a question may be stopped halfway. */
  questioned(project: Project, texts: Texts): TS.Program {
    const program = this.of(project, texts);
    this.#latest!.isChecked = true;
    program.getTypeChecker();
    return program;
  }

  /** A program that is not kept, and does not replace the latest. */
  aside(project: Project, texts: Texts): TS.Program {
    const program = this.#builder.build(project, texts);
    if (!this.#files.has(project)) this.#files.set(project, this.#noteContents(project, texts, program).files);
    return program;
  }

  #noteContents(project: Project, texts: Texts, program: TS.Program): Contents {
    const filesAmong = (some: readonly TS.SourceFile[]): string[] =>
      some.map(({ fileName }) => this.realPath(fileName));
    const contents = {
      files: new Set(filesAmong(program.getSourceFiles())),
      globals: filesAmong(program.getSourceFiles().filter(actsGlobally)).sort().join('\n'),
    };
    this.#contents(texts).set(project, contents);
    return contents;
  }

  forgetLatest(): void {
    this.#latest = undefined;
  }

  /** After a task was stopped from outside, perhaps in the middle of binding one. */
  forgetParsedFiles(): void {
    this.#builder.forgetParsedFiles?.();
  }

  contentsOf(project: Project, texts: Texts): Contents {
    return this.#contents(texts).get(project) ?? this.#noteContents(project, texts, this.of(project, texts));
  }

  /** Real paths of all that a project loaded at first, the sources of the packages it depends on included. */
  filesOf(project: Project, texts: Texts): ReadonlySet<string> {
    return this.#files.get(project) ?? this.contentsOf(project, texts).files;
  }

  /** What a package of the workspace is built from, if the specifier names one. */
  sourcesOfPackage(specifier: string): string[] {
    return this.#packages
      .filter(({ name }) => `${specifier}/`.startsWith(`${name}/`))
      .flatMap(({ project }) => [...project.roots]);
  }

  projectsUsing(files: readonly string[], texts: Texts): Project[] {
    return this.projects.filter((project) => files.some((file) => this.filesOf(project, texts).has(file)));
  }
}
