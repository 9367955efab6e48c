import type * as Ast from '@typescript/native/ast';
import type * as Native from '@typescript/native/sync';
import type * as TS from 'typescript';
import type { Builder, Checker, Checks, Program } from '../program.js';
import { NativeChecker } from './checker.js';
import { nativeChecks } from './checks.js';
import { changedConfig, compilerPath, pathKey } from './config.js';
import { textIn, type Disk, type Loaded, type NativeProject, type State } from './project.js';
import type { Session } from './session.js';

/** The programs that may be loaded at one time. Nothing collects those of another process for us. */
export class Pool {
  readonly #programs = new Set<NativeProgram>();

  constructor(private readonly size: number) {}

  /** Pushes out the one that was added longest ago. */
  add(program: NativeProgram): void {
    this.#programs.delete(program);
    this.#programs.add(program);
    if (this.#programs.size > this.size) this.#programs.values().next().value!.release();
  }

  delete(program: NativeProgram): void {
    this.#programs.delete(program);
  }
}

/**
 * Its trees are classic ones, so that the rules read one kind of syntax. It is loaded on first use, and again if it is
 * used after its release.
 */
export class NativeProgram implements Program {
  readonly session: Session;
  readonly checks: Checks;
  readonly checker: NativeChecker;
  readonly #trees = new Map<string, TS.SourceFile>();
  #loaded: Loaded | undefined;
  #names: Map<string, string> | undefined;
  #files: TS.SourceFile[] | undefined;

  constructor(
    readonly project: NativeProject,
    readonly state: State,
    private readonly pool: Pool,
  ) {
    this.session = project.session;
    this.checker = new NativeChecker(this);
    this.checks = nativeChecks(this);
  }

  get remote(): Native.Project {
    if (!this.#loaded || this.#loaded.api !== this.session.api) {
      if (this.#loaded) this.project.release(this.#loaded);
      this.#loaded = this.project.load(this.state);
      this.pool.add(this);
    }
    return this.#loaded.project;
  }

  release(): void {
    const loaded = this.#loaded;
    this.#loaded = undefined;
    this.pool.delete(this);
    if (loaded) this.project.release(loaded);
  }

  ask<Answer>(question: (program: Native.Program, api: Native.API) => Answer): Answer {
    return this.session.ask((api) => question(this.remote.program, api));
  }

  withText(fileName: string, text: string): NativeProgram {
    const overlay = new Map(this.state.overlay).set(fileName, text);
    return new NativeProgram(this.project, { ...this.state, overlay }, this.pool);
  }

  /** By `pathKey`. */
  get fileNames(): ReadonlyMap<string, string> {
    this.#names ??= new Map(this.ask((program) => program.getSourceFileNames()).map((name) => [pathKey(name), name]));
    return this.#names;
  }

  nativeFile(fileName: string): Ast.SourceFile | undefined {
    return this.ask((program) => program.getSourceFile(fileName));
  }

  nativeTwin(node: TS.Node): Ast.Node | undefined {
    const classic = node.getSourceFile();
    const native = this.nativeFile(classic.fileName);
    return native && this.project.twins(classic, native).nativeTwin(node);
  }

  classicTwin(node: Ast.Node): TS.Node | undefined {
    const native = node.getSourceFile();
    return this.project.twins(this.#tree(native.fileName), native).classicTwin(node);
  }

  #tree(fileName: string): TS.SourceFile {
    if (!this.#trees.has(fileName))
      this.#trees.set(fileName, this.project.tree(fileName, textIn(this.state, fileName)));
    return this.#trees.get(fileName)!;
  }

  getSourceFile(file: string): TS.SourceFile | undefined {
    const name = this.#trees.has(file) ? file : this.fileNames.get(pathKey(file));
    return name === undefined ? undefined : this.#tree(name);
  }

  getSourceFiles(): TS.SourceFile[] {
    return (this.#files ??= Array.from(this.fileNames.values(), (name) => this.#tree(name)));
  }

  /** Who asks about one file mostly asks about all, so all are fetched in one batch. */
  originOf(fileName: string): ReturnType<Disk['origins']['get']> {
    const { origins } = this.state.disk;
    if (!origins.has(fileName)) {
      const names = [...new Set([fileName, ...this.fileNames.values()])].filter((name) => !origins.has(name));
      const found = this.ask((program, api) =>
        api.batch(...names.map((name) => program.getSourceFileMetadata.gen(name))),
      );
      names.forEach((name, index) => origins.set(name, found[index]));
    }
    return origins.get(fileName);
  }

  isSourceFileDefaultLibrary({ fileName }: TS.SourceFile): boolean {
    return this.originOf(fileName)?.isDefaultLibrary ?? false;
  }

  isSourceFileFromExternalLibrary({ fileName }: TS.SourceFile): boolean {
    return this.originOf(fileName)?.isFromExternalLibrary ?? false;
  }

  getCompilerOptions(): TS.CompilerOptions {
    return this.project.options;
  }

  getRootFileNames(): readonly string[] {
    return this.ask((program) => program.getRootFileNames());
  }

  getTypeChecker(): Checker {
    return this.checker as object as Checker;
  }
}

/** The latest program, and the one that it is derived from or compared with. */
const drafts = new Pool(2);

const CHECKS_ALL = { noCheck: false, skipLibCheck: false, stripInternal: false, removeComments: true };

/** The compiler takes other options and root files only as another text of the tsconfig. */
export function nativeBuilder(
  project: NativeProject,
  { disk, overlay }: State,
  roots: readonly string[],
  references: readonly string[] = [],
): Builder {
  const options = { ...CHECKS_ALL, disableSourceOfProjectReferenceRedirect: false };
  const config = changedConfig(project.configFile, options, references);
  return (texts, added = new Map()) => {
    const files = [...roots, ...added.keys()];
    const changed = [...texts, ...added].map(([name, text]) => [compilerPath(name), text] as const);
    const all = new Map([
      ...overlay,
      ...changed,
      [project.configFile, JSON.stringify({ ...config, files, include: [] })],
    ]);
    return new NativeProgram(project, { disk, overlay: all }, drafts);
  };
}
