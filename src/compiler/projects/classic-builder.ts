import type * as TS from 'typescript';
import { cached } from '../../basics/cached.js';
import { memoize } from '../../basics/memoize.js';
import { installMeter } from '../checks.js';
import type { Builder } from '../program.js';
import { compilerOf, ts } from '../typescript.js';

type Resolution = TS.ResolvedModuleWithFailedLookupLocations;

/** What a program has resolved is not public. Before TypeScript 5.3 its files hold it. */
export interface Seed extends TS.Program {
  getResolvedModule?: (file: TS.SourceFile, name: string, mode: TS.ResolutionMode) => Resolution | undefined;
  isSourceOfProjectReferenceRedirect: (fileName: string) => boolean;
  resolvedLibReferences?: Map<string, { resolution: Resolution }>;
}

interface SeedFile extends TS.SourceFile {
  resolvedModules?: { get: (name: string, mode: TS.ResolutionMode) => Resolution | undefined };
  /** Set on the stand-in for a file of a package that is installed twice. */
  redirectInfo?: { unredirected: TS.SourceFile };
}

interface Host extends TS.CompilerHost {
  /** The hook that editors use to read a referenced project from its sources instead of its build output. */
  useSourceOfProjectReferenceRedirect: () => boolean;
  resolveLibrary?: (name: string, from: string, options: TS.CompilerOptions, libFileName: string) => Resolution;
}

interface Setup {
  rootNames: readonly string[];
  options: TS.CompilerOptions;
  references: readonly TS.ProjectReference[] | undefined;
  commandLineOf: (configFile: string) => TS.ParsedCommandLine | undefined;
  /** A program of the same project, whose files and resolutions are reused. */
  seed?: Seed;
  redirect?: (resolution: Resolution) => Resolution;
}

const CHECKS_ALL = {
  noCheck: false,
  // The project's own declaration files are rewritten, so they are checked. The caller skips installed ones.
  skipLibCheck: false,
  // The other files of the project see what `stripInternal` hides from its users.
  stripInternal: false,
  removeComments: true,
  declarationMap: false,
  outFile: undefined,
  disableSourceOfProjectReferenceRedirect: false,
};

/** These outlive every program, since type-fest alone has hundreds of files. */
const savedTrees = new Map<string, TS.SourceFile>();
/** The trees of texts that are not on disk, in the latest program that had any and in the one before. */
let editedTrees = [new Map<string, TS.SourceFile>()];

const relativeImportsIn = memoize<TS.SourceFile, Map<string, Resolution>>(() => new Map());

/** Builds the programs of TypeScript 5 and 6. Their files are bound, so a check may be stopped halfway. */
export function classicBuilder({ rootNames, options: own, references, commandLineOf, seed, redirect }: Setup): Builder {
  const compiler = seed ? compilerOf(seed) : ts;
  // `configFile` is not enumerable.
  const options: TS.CompilerOptions = { ...own, configFile: own.configFile, ...CHECKS_ALL };
  const folder = seed?.getCurrentDirectory() ?? process.cwd();
  const canonical = (file: string): string => (ts.sys.useCaseSensitiveFileNames ? file : file.toLowerCase());
  const resolutions = ts.createModuleResolutionCache(folder, canonical, options);
  const syntax = ts.createDocumentRegistry().getKeyForCompilationSettings({ ...options, pathsBasePath: undefined });
  const readsSources =
    !seed ||
    (!!references && seed.getSourceFiles().some((one) => seed.isSourceOfProjectReferenceRedirect(one.fileName)));
  const disk = {
    readFile: cached((file) => ts.sys.readFile(file)),
    fileExists: cached((file) => ts.sys.fileExists(file)),
    directoryExists: cached((name) => ts.sys.directoryExists(name)),
  };
  installMeter(compiler);

  return (texts, added = new Map()) => {
    const edited = new Map<string, TS.SourceFile>();
    // The compiler patches its host with closures over the program, so a host serves one program only.
    const host: Host = {
      ...ts.createCompilerHost(options),
      ...disk,
      // Older compilers have no such mode.
      jsDocParsingMode: ts.JSDocParsingMode?.ParseForTypeErrors,
      getCurrentDirectory: () => folder,
      getParsedCommandLine: commandLineOf,
      getModuleResolutionCache: () => resolutions,
      useSourceOfProjectReferenceRedirect: () => readsSources,
      resolveLibrary:
        seed &&
        ((_, __, ___, name) => seed.resolvedLibReferences?.get(name)?.resolution ?? { resolvedModule: undefined }),
      getSourceFile(fileName, settings) {
        const given = added.get(fileName) ?? texts.get(fileName);
        const known: SeedFile | undefined = given === undefined ? seed?.getSourceFile(fileName) : undefined;
        if (known) return known.redirectInfo?.unredirected ?? known;
        const text = given ?? disk.readFile(fileName);
        if (text === undefined) return undefined;
        const format = typeof settings === 'object' ? settings.impliedNodeFormat : undefined;
        const key = [fileName, format, syntax, compiler === ts].join('\n');
        const tree =
          [savedTrees, ...editedTrees].map((trees) => trees.get(key)).find((one) => one?.text === text) ??
          compiler.createSourceFile(fileName, text, settings);
        (given === undefined || (!seed && text === disk.readFile(fileName)) ? savedTrees : edited).set(key, tree);
        return tree;
      },
      resolveModuleNameLiterals: (literals, importer, reference, _, sourceFile) => {
        const known: SeedFile | undefined = seed?.getSourceFile(sourceFile.fileName);
        return literals.map((literal) => {
          const name = literal.text;
          const mode = ts.getModeForUsageLocation(sourceFile, literal, reference?.commandLine.options ?? options);
          const kept =
            known && (seed!.getResolvedModule?.(known, name, mode) ?? known.resolvedModules?.get(name, mode));
          const remembered = name[0] === '.' && importer.includes('/node_modules/') && relativeImportsIn(sourceFile);
          const resolution =
            kept ??
            (remembered ? remembered.get(`${mode} ${name}`) : undefined) ??
            ts.resolveModuleName(name, importer, options, host, resolutions, reference, mode);
          if (remembered) remembered.set(`${mode} ${name}`, resolution);
          return redirect?.(resolution) ?? resolution;
        });
      },
    };
    const roots = [...rootNames, ...added.keys()];
    const program = compiler.createProgram({ rootNames: roots, options, projectReferences: references, host });
    if (edited.size > 0) editedTrees = [edited, editedTrees[0]!];
    program.getTypeChecker();
    return program;
  };
}
