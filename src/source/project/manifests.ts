import { statSync } from 'node:fs';
import path from 'node:path';
import { foldersUpFrom } from '../../basics/paths.js';
import { readText } from '../../basics/read-text.js';

export const DEPENDENCY_LISTS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

/** A folder with a package.json. It stays the same object until that file changes. */
export interface Package {
  folder: string;
  /** As the user wrote it, so any field may hold anything. */
  manifest: Record<string, unknown>;
}

const packages = new Map<string, { stamp: string; found: Package }>();

/** Read again when the file changes, so that an editor notices an install. */
export function packageIn(folder: string): Package | undefined {
  const file = path.join(folder, 'package.json');
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats) return undefined;
    const stamp = `${stats.ino}:${stats.ctimeMs}:${stats.size}`;
    if (packages.get(file)?.stamp !== stamp) {
      const manifest = Object(JSON.parse(readText(file))) as Package['manifest'];
      packages.set(file, { stamp, found: { folder, manifest } });
    }
    return packages.get(file)?.found;
  } catch {
    // A manifest that is unreadable or half-typed declares nothing.
    return undefined;
  }
}

/** Nearest first, starting with the folder's own. */
export function packagesUpFrom(folder: string): Package[] {
  return foldersUpFrom(folder).flatMap((above) => packageIn(above) ?? []);
}

/** Passes over a package.json that only sets the module type of a subfolder. */
export function owningPackage(nearestFirst: readonly Package[]): Package | undefined {
  const isWhole = ({ manifest }: Package): boolean => ['name', ...DEPENDENCY_LISTS].some((key) => key in manifest);
  return nearestFirst.find(isWhole) ?? nearestFirst[0];
}

export function lists({ manifest }: Package, name: string, inLists: readonly string[] = DEPENDENCY_LISTS): boolean {
  return inLists.some((list) => Object.hasOwn(Object(manifest[list]) as object, name));
}
