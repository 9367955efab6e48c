import type * as TS from 'typescript';
import { groupBy } from '../basics/group-by.js';
import { memoize } from '../basics/memoize.js';
import { realPath } from '../basics/paths.js';
import { reachable } from '../basics/reachable.js';
import { readText } from '../basics/read-text.js';
import { checksOf } from './checks.js';
import type { Program } from './program.js';
import { projectFiles } from './project-search.js';
import { ts } from './typescript.js';

/** The file that each module name leads to. Undefined where it does not resolve. */
type Imports = ReadonlyMap<string, string | undefined>;

// Each edit makes a new program, in which nearly every import leads where it did.
const resolvedImports = new WeakMap<TS.SourceFile, Imports>();

const isBare = ({ text }: TS.SourceFile, name: string): boolean =>
  text.includes(`import '${name}'`) || text.includes(`import "${name}"`);

const importsIn = memoize((program: Program) =>
  memoize((file: TS.SourceFile): Imports => {
    const stillHolds = (known?: Imports): known is Imports =>
      known !== undefined && [...known.values()].every((name) => name && program.getSourceFile(name));
    const known = resolvedImports.get(file);
    if (stillHolds(known)) return known;
    const modules = checksOf(program).modulesOf(file);
    const imports = new Map(modules.filter(([name, target]) => target ?? !isBare(file, name)));
    resolvedImports.set(file, imports);
    return imports;
  }),
);

/** Leaves out an import with no names that leads to no module, such as that of a style sheet. */
export const importsOf = (program: Program, file: TS.SourceFile): Imports => importsIn(program)(file);

export const importedBy = (program: Program, file: TS.SourceFile): TS.SourceFile[] =>
  [...importsOf(program, file).values()].flatMap((name) => (name && program.getSourceFile(name)) || []);

export const isInstalled = ({ fileName }: TS.SourceFile): boolean => fileName.includes('/node_modules/');

/** The files, and those that their types may depend on. It does not look inside installed packages. */
export const withDependencies = (program: Program, files: Iterable<TS.SourceFile>): Set<TS.SourceFile> =>
  reachable(files, (file) => (isInstalled(file) ? [] : importedBy(program, file)));

const linksIn = memoize((program: Program) => {
  const importers = new Set([...projectFiles(program), ...program.getSourceFiles().filter((one) => !isInstalled(one))]);
  const links = [...importers].flatMap((importer) =>
    Array.from(new Set(importedBy(program, importer)), (imported) => ({ importer, imported })),
  );
  return groupBy(links, ({ imported }) => imported);
});

export const importersOf = (program: Program, file: TS.SourceFile): TS.SourceFile[] =>
  linksIn(program)
    .get(file)
    ?.map(({ importer }) => importer) ?? [];

/** Whether other files can see its declarations without importing it. */
export function actsGlobally(file: TS.SourceFile & { moduleAugmentations?: readonly TS.Node[] }): boolean {
  if (!ts.isExternalModule(file)) return !file.fileName.endsWith('.json');
  // The text goes first, which spares the native engine a parse.
  if (/\bdeclare\s+(?:global|module)\b/.test(file.text) && file.moduleAugmentations?.length) return true;
  return /\bexport\s+as\b/.test(file.text) && file.statements.some(ts.isNamespaceExportDeclaration);
}

/** The files, and all whose types may depend on them. */
export function withDependents(program: Program, files: Iterable<TS.SourceFile>): Set<TS.SourceFile> {
  const reached = reachable(files, (file) => importersOf(program, file));
  return [...reached].some(actsGlobally) ? new Set(program.getSourceFiles()) : reached;
}

/** The modules that a file loads at run time. */
function loadedBy(program: Program, file: TS.SourceFile): TS.SourceFile[] {
  return file.statements.flatMap((node) => {
    const isLoading = ts.isImportDeclaration(node)
      ? !ts.isTypeOnlyImportDeclaration(node.importClause ?? node)
      : ts.isExportDeclaration(node) && !node.isTypeOnly;
    const name = isLoading && ((node as TS.ExportDeclaration).moduleSpecifier as TS.StringLiteral | undefined)?.text;
    return (name && moduleNamed(program, file, name)) || [];
  });
}

const moduleNamed = (program: Program, file: TS.SourceFile, name: string): TS.SourceFile | undefined =>
  program.getSourceFile(importsOf(program, file).get(name) ?? '');

/** Whether the module that a file imports under this name imports that file in turn, in types or at run time. */
export function leadsBack(program: Program, file: TS.SourceFile, name: string, at: 'types' | 'run time'): boolean {
  const first = [moduleNamed(program, file, name) ?? []].flat();
  if (at === 'types') return withDependencies(program, first).has(file);
  return reachable(first, (module) => (module.isDeclarationFile ? [] : loadedBy(program, module))).has(file);
}

/** Anywhere in the text, since markup can hold a dynamic import, and a component's script can stand in another file. */
const SPECIFIER = /\b(?:from|import|require|(?:src|path)\s*=)\s*\(?\s*['"]([^'"\n]+)['"]/g;

/** For a file that no program has loaded: its module names, each with the real path that it leads to. */
export const importsOnDisk = memoize((options: TS.CompilerOptions) => {
  const cache = ts.createModuleResolutionCache(process.cwd(), (file) => file, options);
  return (file: string): (readonly [specifier: string, target: string | undefined])[] =>
    Array.from(readText(file).matchAll(SPECIFIER), ([, name = '']) => {
      const target = ts.resolveModuleName(name, file, options, ts.sys, cache).resolvedModule?.resolvedFileName;
      return [name, target && realPath(target)];
    });
});
