import { readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { cached } from '../../basics/cached.js';
import { foldersUpFrom } from '../../basics/paths.js';
import { UserError } from '../../basics/user-error.js';
import { isAtLeast } from '../../basics/versions.js';

export interface Installation {
  folder: string;
  version: string;
}

/** The name under which version 7 is installed beside an older `typescript`. */
export const SIDE_BY_SIDE = '@typescript/native';

const FIRST_WITH_API = '7.1';

/** The native compiler reads no components, so those are left to their parser. */
export const isCompiledNatively = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file);

function installationAt(folder: string): Installation | undefined {
  try {
    const { version } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')) as { version?: unknown };
    return { folder: realpathSync(folder), version: String(version) };
  } catch {
    return undefined;
  }
}

function installed(name: string, from: string): Installation | undefined {
  for (const folder of foldersUpFrom(from)) {
    const found = installationAt(path.join(folder, 'node_modules', name));
    if (found) return found;
  }
  return undefined;
}

const hasApi = (found: Installation | undefined): boolean =>
  found !== undefined && isAtLeast(found.version, FIRST_WITH_API);

/** The `typescript` that the code in a folder gets, if that is a native one with an API. */
export const nativeTypeScriptIn = cached((folder): Installation | undefined =>
  [installed('typescript', folder)].find(hasApi),
);

/** The same, or else the one that is installed side by side. */
export const anyNativeCompilerIn = cached(
  (folder): Installation | undefined => nativeTypeScriptIn(folder) ?? [installed(SIDE_BY_SIDE, folder)].find(hasApi),
);

/** `request` names the setting or flag that asked for it. */
export function requiredNativeCompilerIn(folder: string, request: string): Installation {
  const usable = anyNativeCompilerIn(folder);
  if (usable) return usable;
  const found = ['typescript', SIDE_BY_SIDE].flatMap((name) => {
    const version = installed(name, folder)?.version;
    return version ? `${name} ${version}` : [];
  });
  throw new UserError(
    `${request} needs TypeScript ${FIRST_WITH_API} or later, but ${folder} has ${found.join(' and ') || 'none'}. ` +
      `Install typescript@7, or ${SIDE_BY_SIDE}@npm:typescript@7 beside an older one.`,
  );
}
