import { realpathSync } from 'node:fs';
import path from 'node:path';

/** The one name of a file, however many links lead to it. */
export function realPath(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return path.resolve(file);
  }
}

/** True for the folder itself too. */
export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** Nearest first, starting with `folder`. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

export function displayPath(cwd: string, file: string): string {
  return path.relative(cwd, file).replaceAll(path.sep, '/') || '.';
}
