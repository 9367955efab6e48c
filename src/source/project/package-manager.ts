import { existsSync } from 'node:fs';
import path from 'node:path';
import { foldersUpFrom } from '../../basics/paths.js';
import { readText } from '../../basics/read-text.js';
import { packageIn, packagesUpFrom } from './manifests.js';

const MANAGERS = {
  pnpm: { files: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'], add: 'pnpm add', dev: '--save-dev' },
  yarn: { files: ['yarn.lock', '.yarnrc.yml'], add: 'yarn add', dev: '--dev' },
  bun: { files: ['bun.lock', 'bun.lockb'], add: 'bun add', dev: '--dev' },
  npm: { files: ['package-lock.json', 'npm-shrinkwrap.json'], add: 'npm install', dev: '--save-dev' },
};

type Manager = keyof typeof MANAGERS;

function managerOf(start: string): Manager {
  const names = Object.keys(MANAGERS) as Manager[];
  for (const folder of foldersUpFrom(start)) {
    const declared = packageIn(folder)?.manifest.packageManager;
    const found =
      names.find((name) => typeof declared === 'string' && declared.startsWith(`${name}@`)) ??
      names.find((name) => MANAGERS[name].files.some((file) => existsSync(path.join(folder, file))));
    if (found) return found;
  }
  return 'npm';
}

/** pnpm and Yarn 1 refuse to add to the root of a workspace unless they are told that it is meant. */
function rootFlag(manager: Manager, start: string): string[] {
  const [nearest] = packagesUpFrom(start);
  if (!nearest) return [];
  const read = (name: string): string => readText(path.join(nearest.folder, name));
  if (manager === 'pnpm' && /^packages:/m.test(read('pnpm-workspace.yaml'))) return ['--workspace-root'];
  const isYarnRoot = manager === 'yarn' && nearest.manifest.workspaces && read('yarn.lock').includes('lockfile v1');
  return isYarnRoot ? ['-W'] : [];
}

/** The command that adds packages to the project of a folder, in the words of that project's package manager. */
export function installCommand(folder: string, specifiers: readonly string[], { isDev = false } = {}): string {
  const manager = managerOf(folder);
  const { add, dev } = MANAGERS[manager];
  return [add, ...rootFlag(manager, folder), ...(isDev ? [dev] : []), ...specifiers].join(' ');
}
