import type * as TS from 'typescript';
import { cached } from '../../basics/cached.js';
import { memoize } from '../../basics/memoize.js';
import { realPath } from '../../basics/paths.js';
import { isInstalled } from '../import-graph.js';
import { changedConfig, compilerPath } from '../native/config.js';
import { nativeBuilder } from '../native/program.js';
import { currentDisk, NativeProject } from '../native/project.js';
import type { Session } from '../native/session.js';
import type { Build, Builder, Program, Texts } from '../program.js';
import { classicBuilder } from './classic-builder.js';
import { freeDroppedPrograms } from './memory.js';
import {
  forwardingOutputs,
  unreferencedPackages,
  withCompilerExtension,
  type BuiltPackage,
} from './package-outputs.js';
import { findConfigFile, withReferences, type Project } from './tsconfig.js';

/** Builds the programs of projects, which read the projects and packages that they depend on from their sources. */
export class Programs {
  readonly realPath = cached(realPath);
  readonly #disk = currentDisk();
  readonly #files = new Map<Project, Build['files']>();
  #latest: { project: Project; texts: Texts; program: Program } | undefined;

  constructor(
    readonly projects: readonly Project[],
    private readonly native: Session | undefined,
    readonly packages: readonly BuiltPackage[] = [],
  ) {}

  /** `texts` are by real path. */
  of(project: Project, texts: Texts, added?: Texts): Program {
    if (!added && this.#latest?.project === project && this.#latest.texts === texts) return this.#latest.program;
    this.#latest = undefined;
    freeDroppedPrograms();
    const { builder, links } = this.#setupOf(project);
    const linked = links.flatMap((name) =>
      texts.has(this.realPath(name)) ? [[name, texts.get(this.realPath(name))!] as const] : [],
    );
    const named = Array.from(texts, ([file, text]) => [compilerPath(file), text] as const);
    const program = builder(new Map([...named, ...linked]), added);
    this.#latest = added ? undefined : { project, texts, program };
    if (!added && !this.#files.has(project)) {
      const entries = program.getSourceFiles().map((file) => {
        const { fileName } = file;
        return [this.realPath(fileName), this.#checks(project, program, file) ? fileName : undefined] as const;
      });
      this.#files.set(project, new Map(entries));
    }
    return program;
  }

  /** What the project loaded at first. */
  filesOf(project: Project, texts: Texts): Build['files'] {
    if (!this.#files.has(project)) this.of(project, texts);
    return this.#files.get(project)!;
  }

  buildOf(project: Project, base: Texts): Build {
    const files = this.filesOf(project, base);
    return {
      configFile: project.configFile,
      files,
      compile: (texts, added) => this.of(project, new Map([...base, ...texts]), added),
      newFilesIn: (program) =>
        program
          .getSourceFiles()
          .filter((file) => isInstalled(file) && !files.has(this.realPath(file.fileName)))
          .filter((file) => this.#checks(project, program, file)),
    };
  }

  /** Whether `tsc` would check the file, or it is a declaration file of the project's own. */
  #checks(project: Project, program: Program, file: TS.SourceFile): boolean {
    const isSkipped = file.isDeclarationFile && project.commandLine.options.skipLibCheck;
    if ((isSkipped && isInstalled(file)) || program.isSourceFileDefaultLibrary(file)) return false;
    if (isSkipped && program.isSourceFileFromExternalLibrary(file)) return false;
    const real = this.realPath(file.fileName);
    return project.roots.has(real) || !this.#setupOf(project).referenced.some(({ roots }) => roots.has(real));
  }

  readonly #setupOf = memoize((project: Project) => {
    const packages = unreferencedPackages(project, this.packages).map((built) => built.project);
    const referenced = withReferences([...project.references, ...packages]);
    return {
      referenced,
      builder: this.native
        ? this.#nativeBuilder(this.native, project, packages)
        : this.#classicBuilder(project, packages, referenced),
      links: project.commandLine.fileNames.filter((name) => compilerPath(this.realPath(name)) !== name),
    };
  });

  #classicBuilder({ commandLine, references }: Project, packages: Project[], referenced: Project[]): Builder {
    const commandLines = new Map(referenced.map((one) => [one.configFile, one.commandLine]));
    for (const built of this.packages) commandLines.set(built.project.configFile, built.commandLine);
    return classicBuilder({
      rootNames: commandLine.fileNames,
      options: commandLine.options,
      references: [...references, ...packages].map(({ configFile }) => ({ path: configFile })),
      commandLineOf: cached((configFile) => commandLines.get(findConfigFile(configFile) ?? configFile)),
      redirect: (resolution) => withCompilerExtension(resolution, this.packages),
    });
  }

  #nativeBuilder(session: Session, { configFile, commandLine }: Project, packages: Project[]): Builder {
    const overlay = new Map(this.packages.flatMap(forwardingOutputs));
    for (const { project: built, commandLine: building } of this.packages) {
      const { rootDir, outDir, declarationDir = null } = building.options;
      const layout = building === built.commandLine ? {} : { rootDir, outDir, declarationDir };
      overlay.set(compilerPath(built.configFile), JSON.stringify(changedConfig(built.configFile, layout)));
    }
    const project = new NativeProject(session, compilerPath(configFile), commandLine.options);
    const references = packages.map((one) => one.configFile);
    const build = nativeBuilder(project, { disk: this.#disk, overlay: new Map() }, commandLine.fileNames, references);
    return (texts, added) => build(new Map([...texts, ...overlay]), added);
  }
}
