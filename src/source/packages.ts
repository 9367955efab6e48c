import { realpathSync } from 'node:fs';
import Module from 'node:module';
import path from 'node:path';
import { memoize } from '../basics/memoize.js';
import { foldersUpFrom } from '../basics/paths.js';
import { readText } from '../basics/read-text.js';
import type { LintedFile } from './linted-file.js';
import { lists, owningPackage, packageIn, packagesUpFrom, type Package } from './project/manifests.js';

export type PackageName = 'type-fest' | 'ts-extras';

export interface InstalledPackage {
  folder: string;
  version: string;
  exportedNames: ReadonlySet<string>;
}

/** These questions are about the folders above a file. */
type PlacedFile = Pick<LintedFile, 'path'>;

const folderOf = (file: PlacedFile): string => path.dirname(path.resolve(file.path));

const packagesAbove = memoize((file: PlacedFile): Package[] => packagesUpFrom(folderOf(file)));

export const packageOf = (file: PlacedFile): Package | undefined => owningPackage(packagesAbove(file));

/** The `type` that Node goes by. */
export const packageTypeOf = (file: PlacedFile): unknown => packagesAbove(file)[0]?.manifest.type;

export function isDeclaredDependency(file: PlacedFile, specifier: string): boolean {
  const [name] = /^(?:@[^/]*\/)?[^/]*/.exec(specifier)!;
  return packagesAbove(file).some((above) => lists(above, name));
}

/** Works a fact out once for each file and package. */
export function perPackage<Fact, File extends PlacedFile = LintedFile>(
  compute: (file: File, name: PackageName) => Fact,
): (file: File, name: PackageName) => Fact {
  const facts = {
    'ts-extras': memoize((file: File) => compute(file, 'ts-extras')),
    'type-fest': memoize((file: File) => compute(file, 'type-fest')),
  };
  return (file, name) => facts[name](file);
}

function typesEntry(exports: unknown): string | undefined {
  if (typeof exports === 'string') return exports;
  if (typeof exports !== 'object' || exports === null) return undefined;
  const conditions = exports as Record<string, unknown>;
  return typesEntry(conditions['.'] ?? conditions.types ?? conditions.import ?? conditions.default);
}

const readDeclarations = (file: string): string => readText(`${file.replace(/(?:\.d)?\.[jt]s$/, '')}.d.ts`);

/** Scans the text instead of parsing it, so that rules without types never load the compiler for this. */
function namesExportedBy(entry: string): Set<string> {
  const names = new Set<string>();
  const files = new Set([entry]);
  for (const file of files) {
    const text = readDeclarations(file).replaceAll(/\/\*[^]*?\*\/|\/\/.*/g, '');
    for (const [, name] of text.matchAll(
      /\bexport\s+(?:declare\s+)?(?:type|interface|function|const|class)\s+(\w+)/g,
    )) {
      names.add(name!);
    }
    for (const [, list] of text.matchAll(/\bexport\s*(?:type\s*)?\{([^}]*)\}/g)) {
      for (const [, name] of list!.matchAll(/(\w+)\s*(?:,|$)/g)) names.add(name!);
    }
    for (const [, target] of text.matchAll(/\bexport\s*(?:type\s*)?\*\s*from\s*['"](\.[^'"]*)/g)) {
      files.add(path.resolve(path.dirname(file), target!));
    }
  }
  return names;
}

const describePackage = memoize(({ folder, manifest: { types, exports, version } }: Package): InstalledPackage => ({
  folder: realpathSync(folder),
  version: typeof version === 'string' || typeof version === 'number' ? String(version) : '0.0.0',
  exportedNames: namesExportedBy(path.join(folder, typesEntry(types ?? exports) ?? 'index.d.ts')),
}));

interface PlugAndPlay {
  findPnpApi?: (file: string) => { resolveToUnqualified: (name: string, importer: string) => string | null } | null;
}

/** Yarn's Plug'n'Play has no node_modules. It adds its own lookup to Node, and lets `fs` read its archives. */
function foldersToSearch(file: PlacedFile, name: string): string[] {
  const importer = path.resolve(file.path);
  const yarn = (Module as PlugAndPlay).findPnpApi?.(importer);
  if (!yarn) return foldersUpFrom(folderOf(file)).map((above) => path.join(above, 'node_modules', name));
  try {
    return [yarn.resolveToUnqualified(name, importer) ?? []].flat().map((folder) => path.resolve(folder));
  } catch {
    return [];
  }
}

/** The copy that an import in this file would get. */
export const installedPackage = perPackage((file: PlacedFile, name): InstalledPackage | undefined => {
  for (const folder of foldersToSearch(file, name)) {
    const found = packageIn(folder);
    if (found) return describePackage(found);
  }
  return undefined;
});

/** Read from its package.json, since a run without types never loads the compiler. */
export const installedCompilerVersion = memoize((file: PlacedFile): string | undefined => {
  const version = foldersToSearch(file, 'typescript').map(packageIn).find(Boolean)?.manifest.version;
  return typeof version === 'string' ? version : undefined;
});
