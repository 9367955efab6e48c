import { existsSync } from 'node:fs';
import path from 'node:path';
import { cached } from '../../basics/cached.js';
import { currentHost } from '../../basics/host.js';
import { memoize } from '../../basics/memoize.js';
import { foldersUpFrom, isInside, realPath } from '../../basics/paths.js';
import { readText } from '../../basics/read-text.js';
import { findProject, type Found, type Searched } from '../projects/workspace.js';
import { compilerPath, pathKey, readConfig, type NativeConfig } from './config.js';
import { NativeProgram, Pool } from './program.js';
import { currentDisk, NativeProject } from './project.js';
import type { Session } from './session.js';
import { stampOf, Stamps } from './stamps.js';

/** ESLint goes folder by folder, and an editor's user moves among a few packages. */
const pool = new Pool(4);

/** Outside an editor, looking for changes in a large project takes at most this share of the time. */
const MOST_SHARE = 1 / 20;
const MANY_STAMPS = 1000;

/** A command reads each file once, and writes none before its end. */
const mayOutliveChanges = (): boolean => currentHost() === 'editor' || currentHost() === 'unknown';

/** A tsconfig whose files are being linted. It keeps the last text of each, until that file changes on disk. */
class LintedProject implements Searched {
  config!: NativeConfig;
  #roots!: ReadonlyMap<string, string>;
  /** The same by their real paths, since the compiler lists only one of the ways to a file. */
  #realRoots: ReadonlyMap<string, string> | undefined;
  #stamps!: Stamps;
  #program: NativeProgram | undefined;
  /** It stays loaded until its successor is, which then reuses its parsed files. */
  #outdated: NativeProgram | undefined;
  readonly #unsaved = new Map<string, { text: string; stamp: string }>();
  /** Whether a text has come since the program was made. */
  #isBehind = false;
  #nextLook = 0;

  constructor(
    private readonly session: Session,
    readonly configFile: string,
  ) {
    this.#read();
  }

  #read(): void {
    this.#stamps = new Stamps();
    this.config = readConfig(this.session, this.configFile);
    this.#roots = new Map(this.config.fileNames.map((name) => [pathKey(name), name]));
    this.#realRoots = undefined;
    if (mayOutliveChanges()) this.#stamps.add([this.configFile, ...this.config.fileNames]);
    for (const [name, { stamp }] of this.#unsaved) if (stampOf(name) !== stamp) this.#unsaved.delete(name);
    this.#outdated ??= this.#program;
    if (this.#outdated !== this.#program) this.#program?.release();
    this.#program = undefined;
  }

  get references(): string[] {
    return this.config.references;
  }

  noticeChanges(): this {
    const start = performance.now();
    if (!mayOutliveChanges() || start < this.#nextLook) return this;
    const isCurrent = this.#stamps.areCurrent();
    if (currentHost() !== 'editor' && this.#stamps.size > MANY_STAMPS)
      this.#nextLook = start + (performance.now() - start) / MOST_SHARE;
    if (!isCurrent) this.#read();
    return this;
  }

  /** The compiler's name for a file that `files` or `include` covers, which may be one that was never saved. */
  rootName(file: string): string | undefined {
    if (!this.#roots.has(pathKey(file))) {
      if (!existsSync(file)) return this.#nameIn(this.#current().withText(file, ''), file);
      if (mayOutliveChanges() && this.#mayBeNew(file)) this.#read();
    }
    return this.#roots.get(pathKey(file)) ?? this.#linkedRoot(file);
  }

  #linkedRoot(file: string): string | undefined {
    this.#realRoots ??= new Map(this.config.fileNames.map((name) => [realPath(name), name]));
    return this.#realRoots.get(realPath(file));
  }

  /** Only the folders that had sources are watched. */
  #mayBeNew(file: string): boolean {
    const own = path.dirname(this.configFile);
    return foldersUpFrom(path.dirname(file)).some((folder) => isInside(own, folder) && this.#stamps.mayPredate(folder));
  }

  /** The same for one that is only imported. */
  importedName(file: string): string | undefined {
    const { allowJs, checkJs } = this.config.options;
    const mayImport = this.#roots.size > 0 && (!/\.[cm]?jsx?$/.test(file) || (allowJs ?? checkJs));
    return mayImport ? this.#current().fileNames.get(pathKey(file)) : undefined;
  }

  #nameIn(probe: NativeProgram, file: string): string | undefined {
    const name = probe.fileNames.get(pathKey(file));
    probe.release();
    return name;
  }

  /** The other files are to see this text, even if no rule asks about its own file. */
  noteText(fileName: string, text: string): void {
    if (text !== (this.#unsaved.get(fileName)?.text ?? readText(fileName))) this.#keep(fileName, text);
  }

  #keep(fileName: string, text: string): void {
    this.#unsaved.set(fileName, { text, stamp: stampOf(fileName) });
    this.#isBehind = true;
  }

  programWith(fileName: string, text: string): NativeProgram {
    if (this.#current().nativeFile(fileName)?.text !== text) this.#keep(fileName, text);
    const program = this.#current();
    pool.add(program);
    return program;
  }

  #current(): NativeProgram {
    if (this.#program && !this.#isBehind) return this.#program;
    this.#isBehind = false;
    const overlay = new Map(Array.from(this.#unsaved, ([name, { text }]) => [name, text]));
    if (this.#program)
      return this.#adopt(new NativeProgram(this.#program.project, { ...this.#program.state, overlay }, pool));
    const { options } = this.config;
    const known = this.#outdated?.project;
    const isSame = known && JSON.stringify(known.options) === JSON.stringify(options);
    const project = isSame ? known : new NativeProject(this.session, this.configFile, options);
    const program = this.#adopt(new NativeProgram(project, { disk: currentDisk(), overlay }, pool));
    if (mayOutliveChanges()) this.#stamps.add(program.ask((remote) => remote.getConfigFileNames()));
    return program;
  }

  #adopt(program: NativeProgram): NativeProgram {
    const { fileNames } = program;
    if (mayOutliveChanges()) this.#stamps.add(fileNames.values());
    this.#outdated?.release();
    this.#outdated = undefined;
    this.#program?.release();
    return (this.#program = program);
  }
}

const projectsOf = memoize((session: Session) => cached((configFile) => new LintedProject(session, configFile)));

/** The compiler can look for it too, but then makes up a whole project for each file that has none. */
export const lintedProjectOf = (session: Session, file: string): Found<LintedProject> | undefined =>
  findProject(compilerPath(file), (configFile) => projectsOf(session)(compilerPath(configFile)).noticeChanges());
