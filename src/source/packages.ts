import { readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { memoize } from '../basics/memoize.js';
import type { LintedFile } from './linted-file.js';

export type PackageName = 'type-fest' | 'ts-extras';

interface Manifest {
  name?: string;
  version?: string | number;
  type?: string;
  types?: string;
  exports?: unknown;
  dependencies?: object;
  devDependencies?: object;
  peerDependencies?: object;
  optionalDependencies?: object;
}

export interface InstalledPackage {
  folder: string;
  version: string;
  exportedNames: ReadonlySet<string>;
}

const manifests = new Map<string, { stamp: string; manifest: Manifest }>();

/** Read again when the file changes, so that an editor notices an install. */
function readManifest(folder: string): Manifest | undefined {
  const file = path.join(folder, 'package.json');
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats) return undefined;
    const stamp = `${stats.ino}:${stats.ctimeMs}:${stats.size}`;
    if (manifests.get(file)?.stamp !== stamp) {
      const manifest = (JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) ?? {}) as Manifest;
      manifests.set(file, { stamp, manifest });
    }
    return manifests.get(file)?.manifest;
  } catch {
    // A manifest that is unreadable or half-typed declares nothing.
    return undefined;
  }
}

const foldersAbove = memoize((file: LintedFile): string[] => {
  const folders = [path.dirname(path.resolve(file.path))];
  for (let folder = folders[0]!; path.dirname(folder) !== folder; folder = path.dirname(folder)) {
    folders.push(path.dirname(folder));
  }
  return folders;
});

/** Nearest first. */
export const manifestsAbove = memoize((file: LintedFile): Manifest[] =>
  foldersAbove(file).flatMap((folder) => readManifest(folder) ?? []),
);

export function isDeclaredDependency(file: LintedFile, name: string): boolean {
  return manifestsAbove(file).some((manifest) =>
    [manifest.dependencies, manifest.devDependencies, manifest.peerDependencies, manifest.optionalDependencies].some(
      (list) => list && Object.hasOwn(list, name),
    ),
  );
}

function typesEntry(exports: unknown): string | undefined {
  if (typeof exports === 'string') return exports;
  if (typeof exports !== 'object' || exports === null) return undefined;
  const conditions = exports as Record<string, unknown>;
  return typesEntry(conditions['.'] ?? conditions.types ?? conditions.import ?? conditions.default);
}

function readDeclarations(file: string): string {
  try {
    return readFileSync(`${file.replace(/(?:\.d)?\.[jt]s$/, '')}.d.ts`, 'utf8');
  } catch {
    return '';
  }
}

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

const describedPackages = new WeakMap<Manifest, InstalledPackage>();

function describePackage(folder: string, manifest: Manifest): InstalledPackage {
  let described = describedPackages.get(manifest);
  if (!described) {
    const entry = manifest.types ?? typesEntry(manifest.exports) ?? 'index.d.ts';
    described = {
      folder: realpathSync(folder),
      version: String(manifest.version ?? '0.0.0'),
      exportedNames: namesExportedBy(path.join(folder, entry)),
    };
    describedPackages.set(manifest, described);
  }
  return described;
}

const packagesSeenFrom = memoize<LintedFile, Map<string, InstalledPackage | undefined>>(() => new Map());

function findPackage(file: LintedFile, name: PackageName): InstalledPackage | undefined {
  for (const above of foldersAbove(file)) {
    const folder = path.join(above, 'node_modules', name);
    const manifest = readManifest(folder);
    if (manifest) return describePackage(folder, manifest);
  }
  return undefined;
}

/** The copy that an import in this file would get. */
export function installedPackage(file: LintedFile, name: PackageName): InstalledPackage | undefined {
  const seen = packagesSeenFrom(file);
  if (!seen.has(name)) seen.set(name, findPackage(file, name));
  return seen.get(name);
}

/** Compares the numeric parts of two versions. */
export function isAtLeast(version: string, minimum: string): boolean {
  const [have, need] = [version, minimum].map((text) => text.split('.').map((part) => Number.parseInt(part, 10)));
  const difference = need!.map((part, index) => (have![index] ?? 0) - part).find((part) => part !== 0);
  return (difference ?? 0) >= 0;
}
