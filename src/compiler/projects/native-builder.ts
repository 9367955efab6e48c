import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import { changedConfig, compilerPath } from '../native/config.js';
import { NativeProgram, Pool } from '../native/program.js';
import { currentDisk, NativeProject, type Overlay } from '../native/project.js';
import type { Session } from '../native/session.js';
import { forwardingOutputs, unreferencedPackages, type BuiltPackage } from './package-outputs.js';
import type { Builder, Texts } from './programs.js';
import type { Project } from './tsconfig.js';

const CHECKS_ALL = { noCheck: false, skipLibCheck: false, disableSourceOfProjectReferenceRedirect: false };

/** The latest program, and the one that it is derived from or compared with. */
const pool = new Pool(2);

/** Builds the programs of TypeScript 7, which takes other options only as another text of the tsconfig. */
export class NativeBuilder implements Builder {
  readonly #disk = currentDisk();

  constructor(
    private readonly session: Session,
    private readonly packages: readonly BuiltPackage[],
    private readonly realPath: (file: string) => string,
  ) {}

  build(project: Project, texts: Texts): TS.Program {
    const { native, configs, links } = this.#setupOf(project);
    const files = Array.from(texts, ([file, text]) => [compilerPath(file), text] as const);
    const overlay = new Map([...files, ...configs]);
    for (const name of links) {
      const text = texts.get(this.realPath(name));
      if (text !== undefined) overlay.set(name, text);
    }
    return new NativeProgram(native, { disk: this.#disk, overlay }, pool).asClassic;
  }

  readonly #setupOf = memoize((project: Project) => {
    const { configFile, commandLine } = project;
    return {
      native: new NativeProject(this.session, compilerPath(configFile), commandLine.options),
      configs: this.#settingsFor(project),
      links: commandLine.fileNames.filter((name) => compilerPath(this.realPath(name)) !== name),
    };
  });

  #settingsFor(project: Project): Overlay {
    const configs = new Map(this.packages.flatMap(forwardingOutputs));
    for (const { project: built, commandLine } of this.packages) {
      const { rootDir, outDir, declarationDir = null } = commandLine.options;
      const layout = commandLine === built.commandLine ? {} : { rootDir, outDir, declarationDir };
      configs.set(compilerPath(built.configFile), changedConfig(built.configFile, layout));
    }
    const references = unreferencedPackages(project, this.packages).map((built) => built.project.configFile);
    return configs.set(compilerPath(project.configFile), changedConfig(project.configFile, CHECKS_ALL, references));
  }
}
