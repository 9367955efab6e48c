import { existsSync } from 'node:fs';
import { currentHost } from '../../basics/host.js';
import { pathKey, readConfig, type NativeConfig } from './config.js';
import { NativeProgram, Pool } from './program.js';
import { currentDisk, NativeProject } from './project.js';
import type { Session } from './session.js';
import { stampOf, Stamps } from './stamps.js';

/** ESLint goes folder by folder, and an editor's user moves among a few packages. */
const pool = new Pool(4);

/** Outside an editor, looking for changes takes at most this share of the time, or a moment for each file. */
const MOST_SHARE = 1 / 20;
const FREE_MILLISECONDS = 5;

/** A command reads each file once, and writes none before its end. */
const mayOutliveChanges = (): boolean => currentHost() === 'editor' || currentHost() === 'unknown';

/** A tsconfig whose files are being linted. It keeps the last text of each, until that file changes on disk. */
export class LintedProject {
  config!: NativeConfig;
  #roots!: ReadonlyMap<string, string>;
  #stamps!: Stamps;
  #program: NativeProgram | undefined;
  /** It stays loaded until its successor is, which then reuses its parsed files. */
  #outdated: NativeProgram | undefined;
  readonly #unsaved = new Map<string, { text: string; stamp: string }>();
  #nextLook = 0;

  constructor(
    private readonly session: Session,
    private readonly configFile: string,
  ) {
    this.#read();
  }

  #read(): void {
    this.#stamps = new Stamps();
    this.config = readConfig(this.session, this.configFile);
    this.#roots = new Map(this.config.fileNames.map((name) => [pathKey(name), name]));
    if (mayOutliveChanges()) this.#stamps.add([this.configFile, ...this.config.fileNames]);
    for (const [name, { stamp }] of this.#unsaved) if (stampOf(name) !== stamp) this.#unsaved.delete(name);
    this.#outdated ??= this.#program;
    if (this.#outdated !== this.#program) this.#program?.release();
    this.#program = undefined;
  }

  noticeChanges(): void {
    const start = performance.now();
    if (!mayOutliveChanges() || start < this.#nextLook) return;
    const isCurrent = this.#stamps.areCurrent();
    const cost = performance.now() - start;
    if (currentHost() !== 'editor' && cost > FREE_MILLISECONDS) this.#nextLook = start + cost / MOST_SHARE;
    if (!isCurrent) this.#read();
  }

  /** The compiler's name for a file that `files` or `include` covers, which may be one that was never saved. */
  rootName(file: string): string | undefined {
    const name = this.#roots.get(pathKey(file));
    if (name !== undefined || existsSync(file)) return name;
    return this.#nameIn(this.#current().withText(file, ''), file);
  }

  /** The same for one that is only imported. */
  importedName(file: string): string | undefined {
    return this.#roots.size > 0 ? this.#current().fileNames.get(pathKey(file)) : undefined;
  }

  #nameIn(probe: NativeProgram, file: string): string | undefined {
    const name = probe.fileNames.get(pathKey(file));
    probe.release();
    return name;
  }

  programWith(fileName: string, text: string): NativeProgram {
    let program = this.#current();
    if (program.nativeFile(fileName)?.text !== text) {
      this.#unsaved.set(fileName, { text, stamp: stampOf(fileName) });
      program = this.#adopt(program.withText(fileName, text));
    }
    pool.add(program);
    return program;
  }

  #current(): NativeProgram {
    if (this.#program) return this.#program;
    const { options } = this.config;
    const known = this.#outdated?.project;
    const isSame = known && JSON.stringify(known.options) === JSON.stringify(options);
    const project = isSame ? known : new NativeProject(this.session, this.configFile, options);
    const overlay = new Map(Array.from(this.#unsaved, ([name, { text }]) => [name, text]));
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
