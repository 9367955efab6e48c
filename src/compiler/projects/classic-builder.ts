import type * as TS from 'typescript';
import { cached } from '../../basics/cached.js';
import { ts } from '../typescript.js';
import { unreferencedPackages, withCompilerExtension, type BuiltPackage } from './package-outputs.js';
import type { Builder, Texts } from './programs.js';
import { findConfigFile, withReferences, type Project } from './tsconfig.js';
import { installWorkMeter } from './work-meter.js';

/** The hook that editors use to read a referenced project from its sources instead of its build output. */
type Host = TS.CompilerHost & Pick<TS.WatchCompilerHost<TS.BuilderProgram>, 'useSourceOfProjectReferenceRedirect'>;

interface ProjectSetup {
  options: TS.CompilerOptions;
  references: TS.ProjectReference[];
  resolutions: TS.ModuleResolutionCache;
  /** Equal for projects that can share parsed files. */
  syntaxKey: string;
}

/** Builds the programs of TypeScript 5 and 6, and reuses parsed files. */
export class ClassicBuilder implements Builder {
  readonly #disk = {
    readFile: cached((file) => ts.sys.readFile(file)),
    fileExists: cached((file) => ts.sys.fileExists(file)),
    directoryExists: cached((folder) => ts.sys.directoryExists(folder)),
  };
  /** The last two versions of each file, since checks go back and forth between the old code and a draft. */
  readonly #parsed = new Map<string, TS.SourceFile[]>();
  readonly #setups = new Map<Project, ProjectSetup>();
  readonly #commandLines = new Map<string, TS.ParsedCommandLine>();

  constructor(
    projects: readonly Project[],
    private readonly packages: readonly BuiltPackage[],
    private readonly realPath: (file: string) => string,
  ) {
    installWorkMeter();
    for (const { configFile, commandLine } of withReferences(projects)) this.#commandLines.set(configFile, commandLine);
    for (const { project, commandLine } of packages) this.#commandLines.set(project.configFile, commandLine);
  }

  build(project: Project, texts: Texts): TS.Program {
    const setup = this.#setupOf(project);
    return ts.createProgram({
      rootNames: project.commandLine.fileNames,
      options: setup.options,
      projectReferences: setup.references,
      host: this.#createHost(setup, texts),
    });
  }

  forgetParsedFiles(): void {
    this.#parsed.clear();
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
      const packages = unreferencedPackages(project, this.packages);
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
          return withCompilerExtension(resolution, this.packages);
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
