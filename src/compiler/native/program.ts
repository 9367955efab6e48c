import type * as Ast from '@typescript/native/ast';
import type * as Native from '@typescript/native/sync';
import type * as TS from 'typescript';
import { NativeChecker } from './checker.js';
import { NativeChecks } from './checks.js';
import { changedConfig, pathKey } from './config.js';
import { textIn, type Disk, type Loaded, type NativeProject, type Overlay, type State } from './project.js';
import type { Session } from './session.js';

/** The programs that may be loaded at one time. Nothing collects those of another process for us. */
export class Pool {
  readonly #programs = new Set<NativeProgram>();

  constructor(
    private readonly size: number,
    /** Whether an equal program that is loaded will do. Its checks are done already, so they cannot be timed. */
    readonly mayShare = false,
  ) {}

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

/** A draft, and the one whose exports it is compared with. */
const drafts = new Pool(2);

/** The latest, and the one whose parsed files it reuses. */
const hollowed = new Pool(2);

/**
 * The methods of a classic program that the rules call, answered by the native compiler. Its trees are classic ones, so
 * that the rules read one kind of syntax. It is loaded on first use, and again if it is used after its release.
 */
export class NativeProgram {
  readonly session: Session;
  readonly checks = new NativeChecks(this);
  readonly #checker: NativeChecker;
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
    this.#checker = new NativeChecker(this);
  }

  get asClassic(): TS.Program {
    return this as unknown as TS.Program;
  }

  get remote(): Native.Project {
    if (!this.#loaded || this.#loaded.api !== this.session.api) {
      if (this.#loaded) this.project.release(this.#loaded);
      this.#loaded = this.project.load(this.state, this.pool.mayShare);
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

  /** A program that checks a file with another text, whatever the options would skip or hide. */
  withDraft({ fileName, isDeclarationFile }: TS.SourceFile, text: string): NativeProgram {
    const { configFile, options } = this.project;
    const overlay = new Map(this.state.overlay).set(fileName, text);
    if (options.noCheck || options.stripInternal || (options.skipLibCheck && isDeclarationFile))
      overlay.set(configFile, changedConfig(configFile, { noCheck: false, stripInternal: false, skipLibCheck: false }));
    return new NativeProgram(this.project, { ...this.state, overlay }, drafts);
  }

  withHollowTexts(texts: Overlay): NativeProgram {
    const overlay = new Map([...this.state.overlay, ...texts]);
    return new NativeProgram(this.project, { ...this.state, overlay }, hollowed);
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

  /** The files that declare the modules which a file imports, in one round trip and with no classic parse. */
  importsOf({ fileName }: TS.SourceFile): TS.SourceFile[] {
    const names = Array.from(this.nativeFile(fileName)?.imports ?? []);
    const modules = names.length > 0 ? this.#checker.ask((checker) => checker.getSymbolAtLocation(names)) : [];
    return modules
      .flatMap((module) => module?.declarations ?? [])
      .flatMap((handle) => this.getSourceFile(handle.path) ?? this.#checker.declaration(handle)?.getSourceFile() ?? []);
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

  getTypeChecker(): NativeChecker {
    return this.#checker;
  }

  /** Checks are not counted: see `countedWork`. */
  getInstantiationCount(): number {
    return 0;
  }

  getTypeCount(): number {
    return 0;
  }

  getSyntacticDiagnostics(file: TS.SourceFile): TS.Diagnostic[] {
    return this.checks.ofFile('getSyntacticDiagnostics', file);
  }

  getSemanticDiagnostics(file: TS.SourceFile, _?: undefined, nodes?: readonly TS.Node[]): TS.Diagnostic[] {
    return nodes ? this.checks.ofNodes(file, nodes) : this.checks.ofFile('getSemanticDiagnostics', file);
  }

  getDeclarationDiagnostics(file: TS.SourceFile): TS.Diagnostic[] {
    return this.checks.ofFile('getDeclarationDiagnostics', file);
  }

  /** Only declarations. */
  emit({ fileName }: TS.SourceFile, write: (name: string, text: string) => void): void {
    const { outputFiles } = this.ask((program) => program.getDeclarationEmit([fileName]));
    for (const [name, { text }] of outputFiles) write(name, text);
  }
}

export const nativeProgramOf = (program: TS.Program): NativeProgram | undefined =>
  (program as unknown) instanceof NativeProgram ? (program as unknown as NativeProgram) : undefined;
