import type * as TS from 'typescript';
import { cached } from '../basics/cached.js';
import { memoize } from '../basics/memoize.js';
import { nativeProgramOf } from './native/program.js';
import { compilerOf, ts } from './typescript.js';

type Resolution = TS.ResolvedModuleWithFailedLookupLocations;

/** What a program has resolved is not public. Before TypeScript 5.3 its files hold it. */
interface ProgramInternals {
  getResolvedModule?: (file: TS.SourceFile, name: string, mode: TS.ResolutionMode) => Resolution | undefined;
  isSourceOfProjectReferenceRedirect: (fileName: string) => boolean;
  resolvedLibReferences?: Map<string, { resolution: Resolution }>;
}

interface FileInternals {
  resolvedModules?: { get: (name: string, mode: TS.ResolutionMode) => Resolution | undefined };
  /** Set on the stand-in for a file of a package that is installed twice. */
  redirectInfo?: { unredirected: TS.SourceFile };
}

interface HostInternals {
  useSourceOfProjectReferenceRedirect: () => boolean;
  resolveLibrary: (name: string, from: string, options: TS.CompilerOptions, libFileName: string) => Resolution;
}

const internalsOf = (program: TS.Program): ProgramInternals => program as unknown as ProgramInternals;

/** The files that only a new import brings in. They outlive every program, since type-fest has hundreds. */
const addedFiles = new Map<string, { modified: number | undefined; sourceFile: TS.SourceFile | undefined }>();
const resolutionsIn = memoize<TS.SourceFile, Map<string, Resolution>>(() => new Map());

function referencedConfigs(
  references: readonly (TS.ResolvedProjectReference | undefined)[] = [],
): Map<string, TS.ParsedCommandLine> {
  const reached = new Set(references);
  for (const reference of reached) for (const next of reference?.references ?? []) reached.add(next);
  return new Map([...reached].flatMap((found) => (found ? [[found.sourceFile.fileName, found.commandLine]] : [])));
}

/** What all programs that are derived from one share. */
interface Setup {
  compiler: typeof TS;
  options: TS.CompilerOptions;
  configs: Map<string, TS.ParsedCommandLine>;
  readsReferencedSources: boolean;
  resolutions: TS.ModuleResolutionCache;
  modifiedAt: (file: string) => number | undefined;
  disk: Required<Pick<TS.CompilerHost, 'readFile' | 'fileExists' | 'directoryExists'>>;
}

const setupOf = memoize((base: TS.Program): Setup => {
  const own = base.getCompilerOptions();
  const options: TS.CompilerOptions = {
    ...own,
    configFile: own.configFile,
    noCheck: false,
    // Only the edited file is checked, and it may be a declaration file.
    skipLibCheck: false,
    // The other files of the project see what `stripInternal` hides from its users.
    stripInternal: false,
    removeComments: true,
    declarationMap: false,
    outFile: undefined,
  };
  const canonical = (file: string): string => (ts.sys.useCaseSensitiveFileNames ? file : file.toLowerCase());
  const configs = referencedConfigs(base.getResolvedProjectReferences());
  return {
    compiler: compilerOf(base),
    options,
    configs,
    readsReferencedSources:
      configs.size > 0 &&
      base.getSourceFiles().some(({ fileName }) => internalsOf(base).isSourceOfProjectReferenceRedirect(fileName)),
    resolutions: ts.createModuleResolutionCache(base.getCurrentDirectory(), canonical, options),
    modifiedAt: cached((file) => ts.sys.getModifiedTime?.(file)?.getTime()),
    disk: {
      readFile: cached((file) => ts.sys.readFile(file)),
      fileExists: cached((file) => ts.sys.fileExists(file)),
      directoryExists: cached((folder) => ts.sys.directoryExists(folder)),
    },
  };
});

function addedFile(
  base: TS.Program,
  fileName: string,
  settings: TS.CreateSourceFileOptions,
): TS.SourceFile | undefined {
  const { compiler, modifiedAt, disk } = setupOf(base);
  const key = [compiler === ts, fileName, settings.impliedNodeFormat, settings.languageVersion].join('\n');
  const modified = modifiedAt(fileName);
  if (!addedFiles.has(key) || addedFiles.get(key)!.modified !== modified) {
    const text = disk.readFile(fileName);
    const sourceFile = text === undefined ? undefined : compiler.createSourceFile(fileName, text, settings);
    addedFiles.set(key, { modified, sourceFile });
  }
  return addedFiles.get(key)!.sourceFile;
}

function createHost(base: TS.Program, original: TS.SourceFile, text: string): TS.CompilerHost & HostInternals {
  const { compiler, options, configs, readsReferencedSources, resolutions, disk } = setupOf(base);
  const host: TS.CompilerHost & HostInternals = {
    ...ts.createCompilerHost(options),
    ...disk,
    // Older compilers have no such mode.
    jsDocParsingMode: ts.JSDocParsingMode?.ParseForTypeErrors,
    getCurrentDirectory: () => base.getCurrentDirectory(),
    getParsedCommandLine: (configFile) => configs.get(configFile),
    getModuleResolutionCache: () => resolutions,
    useSourceOfProjectReferenceRedirect: () => readsReferencedSources,
    resolveLibrary: (_, __, ___, libFileName) =>
      internalsOf(base).resolvedLibReferences?.get(libFileName)?.resolution ?? { resolvedModule: undefined },
    getSourceFile(fileName, version) {
      const settings = typeof version === 'object' ? version : { languageVersion: version };
      const known = base.getSourceFile(fileName);
      if (known === original) return compiler.createSourceFile(fileName, text, settings, true);
      return known
        ? ((known as FileInternals).redirectInfo?.unredirected ?? known)
        : addedFile(base, fileName, settings);
    },
    resolveModuleNameLiterals: (literals, importer, reference, _, sourceFile) => {
      const known = base.getSourceFile(sourceFile.fileName);
      return literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(sourceFile, literal, reference?.commandLine.options ?? options);
        const resolve = (): Resolution =>
          ts.resolveModuleName(literal.text, importer, options, host, resolutions, reference, mode);
        if (known) {
          const resolved = internalsOf(base).getResolvedModule?.(known, literal.text, mode);
          return resolved ?? (known as FileInternals).resolvedModules?.get(literal.text, mode) ?? resolve();
        }
        const [remembered, key] = [resolutionsIn(sourceFile), [literal.text, mode, options.moduleResolution].join()];
        if (!literal.text.startsWith('.')) return resolve();
        if (!remembered.has(key)) remembered.set(key, resolve());
        return remembered.get(key)!;
      });
    },
  };
  return host;
}

/** Whether the program checks this file itself, and not just reads it for a project that it references. */
export function ownsFile(program: TS.Program, { fileName }: TS.SourceFile): boolean {
  // The native engine gives each file the project that it belongs to.
  return nativeProgramOf(program) !== undefined || !internalsOf(program).isSourceOfProjectReferenceRedirect(fileName);
}

export interface Compilation {
  program: TS.Program;
  sourceFile: TS.SourceFile;
}

/**
 * The program with another text for one of its files. It shares all other files with `base`, and has them bound on
 * return, so a check that is stopped halfway leaves nothing that is shared in disorder.
 */
export function withEditedFile({ program: base, sourceFile: original }: Compilation, text: string): Compilation {
  const draft = nativeProgramOf(base)?.withDraft(original, text);
  const program =
    draft?.asClassic ??
    setupOf(base).compiler.createProgram({
      rootNames: base.getRootFileNames(),
      options: setupOf(base).options,
      projectReferences: base.getProjectReferences(),
      host: createHost(base, original, text),
    });
  program.getTypeChecker();
  return { program, sourceFile: program.getSourceFile(original.fileName)! };
}

/** All that a check of the file depends on, apart from its own text. */
export function textsBeside({ program, sourceFile }: Compilation): string[] {
  const others = program
    .getSourceFiles()
    .filter((other) => other !== sourceFile && !program.isSourceFileFromExternalLibrary(other));
  return [JSON.stringify(program.getCompilerOptions()), ...others.map(({ text }) => text)];
}
