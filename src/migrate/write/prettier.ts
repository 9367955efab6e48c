import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Prettier from 'prettier';
import { foldersUpFrom } from '../../basics/paths.js';
import { readText } from '../../basics/read-text.js';
import { isDeclaredDependency } from '../../source/packages.js';

async function loadPrettier(file: string): Promise<typeof Prettier | undefined> {
  if (!isDeclaredDependency({ path: file }, 'prettier')) return undefined;
  let entry: string;
  try {
    entry = createRequire(file).resolve('prettier');
  } catch {
    return undefined;
  }
  return ((await import(pathToFileURL(entry).href)) as { default: typeof Prettier }).default;
}

/** The new text as the project's own Prettier prints it, if that is how the old text was printed. */
export async function formatLike(file: string, before: string, after: string): Promise<string> {
  const prettier = await loadPrettier(file);
  if (!prettier) return after;
  const ignorePath = foldersUpFrom(path.dirname(file))
    .map((folder) => path.join(folder, '.prettierignore'))
    .find(readText);
  if ((await prettier.getFileInfo(file, { ignorePath })).ignored) return after;
  const options = { ...(await prettier.resolveConfig(file, { editorconfig: true })), filepath: file };
  return (await prettier.check(before, options)) ? prettier.format(after, options) : after;
}
