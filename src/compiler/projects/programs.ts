import type * as TS from 'typescript';
import { cached } from '../../basics/cached.js';
import { memoize } from '../../basics/memoize.js';
import { realPath } from '../../basics/paths.js';
import { ts } from '../typescript.js';
import { actsGlobally } from './dependents.js';
import { freeDroppedPrograms } from './memory.js';
import { builtPackages, unreferencedPackages, withCompilerExtension, type BuiltPackage } from './package-outputs.js';
import { findConfigFile, withReferences, type Project } from './tsconfig.js';
import { installWorkMeter } from './work-meter.js';

/** The text of files by real path. Any other file is read from disk. Never changed once it is in use. */
export type Texts = ReadonlyMap<string, string>;

/** The hook that editors use to read a referenced project from its sources instead of its build output. */
type Host = TS.CompilerHost & Pick<TS.WatchCompilerHost<TS.BuilderProgram>, 'useSourceOfProjectReferenceRedirect'>;

interface ProjectSetup {
  options: TS.CompilerOptions;
  references: TS.ProjectReference[];
  resolutions: TS.ModuleResolutionCache;
  /** Equal for projects that can share parsed files. */
  syntaxKey: string;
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

/** Builds programs over texts in memory. Parsed files are reused, and only the latest program is kept alive. */
export class Programs {
  readonly realPath = cached(realPath);
  readonly readFile = cached((file) => ts.sys.readFile(file));
  readonly #disk = {
    readFile: this.readFile,
    fileExists: cached((file) => ts.sys.fileExists(file)),
    directoryExists: cached((folder) => ts.sys.directoryExists(folder)),
  };
  /** The last two versions of each file, since checks go back and forth between the old code and a draft. */
  readonly #parsed = new Map<string, TS.SourceFile[]>();
  readonly #setups = new Map<Project, ProjectSetup>();
  readonly #files = new Map<Project, ReadonlySet<string>>();
  readonly #commandLines = new Map<string, TS.ParsedCommandLine>();
  readonly #packages: BuiltPackage[];
  readonly #contents = memoize<Texts, Map<Project, Contents>>(() => new Map());
  #latest: { project: Project; texts: Texts; program: TS.Program; isChecked: boolean } | undefined;

  constructor(readonly projects: readonly Project[]) {
    installWorkMeter();
    this.#packages = builtPackages(projects);
    for (const { configFile, commandLine } of withReferences(projects)) this.#commandLines.set(configFile, commandLine);
    for (const { project, commandLine } of this.#packages) this.#commandLines.set(project.configFile, commandLine);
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
    const setup = this.#setupOf(project);
    const program = ts.createProgram({
      rootNames: project.commandLine.fileNames,
      options: setup.options,
      projectReferences: setup.references,
      host: this.#createHost(setup, texts),
    });
    const filesAmong = (some: readonly TS.SourceFile[]): string[] =>
      some.map(({ fileName }) => this.realPath(fileName));
    const contents = {
      files: new Set(filesAmong(program.getSourceFiles())),
      globals: filesAmong(program.getSourceFiles().filter(actsGlobally)).sort().join('\n'),
    };
    this.#contents(texts).set(project, contents);
    if (!this.#files.has(project)) this.#files.set(project, contents.files);
    return program;
  }

  forgetLatest(): void {
    this.#latest = undefined;
  }

  /** After a task was stopped from outside, perhaps in the middle of binding one. */
  forgetParsedFiles(): void {
    this.#parsed.clear();
  }

  contentsOf(project: Project, texts: Texts): Contents {
    if (!this.#contents(texts).has(project)) this.of(project, texts);
    return this.#contents(texts).get(project)!;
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

  #setupOf(project: Project): ProjectSetup {
    let setup = this.#setups.get(project);
    if (!setup) {
      const own = project.commandLine.options;
      const options = {
        ...own,
        configFile: own.configFile,
        noCheck: false,
        // The project's own declaration files are rewritten, so they are checked. The caller skips installed ones.
        skipLibCheck: false,
        disableSourceOfProjectReferenceRedirect: false,
      };
      const packages = unreferencedPackages(project, this.#packages);
      const canonical = (file: string): string => (ts.sys.useCaseSensitiveFileNames ? file : file.toLowerCase());
      setup = {
        options,
        references: [...project.references, ...packages.map((built) => built.project)].map(({ configFile }) => ({
          path: configFile,
        })),
        resolutions: ts.createModuleResolutionCache(project.folder, canonical, options),
        syntaxKey: ts.createDocumentRegistry().getKeyForCompilationSettings({ ...options, pathsBasePath: undefined }),
      };
      this.#setups.set(project, setup);
    }
    return setup;
  }

  /** The compiler patches its host with closures over the program, so a host serves one program only. */
  #createHost({ options, resolutions, syntaxKey }: ProjectSetup, texts: Texts): Host {
    const host: Host = {
      ...ts.createCompilerHost(options),
      ...this.#disk,
      // Older compilers have no such mode.
      jsDocParsingMode: ts.JSDocParsingMode?.ParseForTypeErrors,
      useSourceOfProjectReferenceRedirect: () => true,
      getParsedCommandLine: (configFile) => this.#commandLines.get(findConfigFile(configFile) ?? configFile),
      getModuleResolutionCache: () => resolutions,
      resolveModuleNameLiterals: (literals, importer, reference, _, sourceFile) =>
        literals.map((literal) => {
          const mode = ts.getModeForUsageLocation(sourceFile, literal, reference?.commandLine.options ?? options);
          const resolution = ts.resolveModuleName(literal.text, importer, options, host, resolutions, reference, mode);
          return withCompilerExtension(resolution, this.#packages);
        }),
      getSourceFile: (fileName, settings) => {
        const text = texts.get(this.realPath(fileName)) ?? this.#disk.readFile(fileName);
        if (text === undefined) return undefined;
        const format = typeof settings === 'object' ? settings.impliedNodeFormat : undefined;
        const key = `${fileName}\n${format}\n${syntaxKey}`;
        const versions = this.#parsed.get(key) ?? [];
        const parsed = versions.find((one) => one.text === text) ?? ts.createSourceFile(fileName, text, settings);
        this.#parsed.set(key, [parsed, ...versions.filter((one) => one !== parsed).slice(0, 1)]);
        return parsed;
      },
    };
    return host;
  }
}
