import type * as TS from 'typescript';
import { realPath } from '../../basics/paths.js';
import { ts } from '../typescript.js';
import { freeDroppedPrograms } from './memory.js';
import { builtPackages, unreferencedPackages, withCompilerExtension, type BuiltPackage } from './package-outputs.js';
import { findConfigFile, withReferences, type Project } from './tsconfig.js';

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

function cached<Value>(compute: (key: string) => Value): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, compute(key));
    return values.get(key) as Value;
  };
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
  readonly #parsed = new Map<string, TS.SourceFile>();
  readonly #setups = new Map<Project, ProjectSetup>();
  readonly #files = new Map<Project, Set<string>>();
  readonly #commandLines = new Map<string, TS.ParsedCommandLine>();
  readonly #packages: BuiltPackage[];
  #latest: { project: Project; texts: Texts; program: TS.Program } | undefined;

  constructor(readonly projects: readonly Project[]) {
    this.#packages = builtPackages(projects);
    for (const { configFile, commandLine } of withReferences(projects)) this.#commandLines.set(configFile, commandLine);
    for (const { project, commandLine } of this.#packages) this.#commandLines.set(project.configFile, commandLine);
  }

  of(project: Project, texts: Texts): TS.Program {
    if (this.#latest?.project === project && this.#latest.texts === texts) return this.#latest.program;
    this.#latest = undefined;
    freeDroppedPrograms();
    const setup = this.#setupOf(project);
    const program = ts.createProgram({
      rootNames: project.commandLine.fileNames,
      options: setup.options,
      projectReferences: setup.references,
      host: this.#createHost(setup, texts),
    });
    this.#latest = { project, texts, program };
    if (!this.#files.has(project)) {
      this.#files.set(project, new Set(program.getSourceFiles().map(({ fileName }) => this.realPath(fileName))));
    }
    return program;
  }

  /** Real paths of all that a project loads, the sources of the packages it depends on included. */
  filesOf(project: Project, texts: Texts): ReadonlySet<string> {
    if (!this.#files.has(project)) this.of(project, texts);
    return this.#files.get(project)!;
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
        if (this.#parsed.get(key)?.text !== text) this.#parsed.set(key, ts.createSourceFile(fileName, text, settings));
        return this.#parsed.get(key);
      },
    };
    return host;
  }
}
