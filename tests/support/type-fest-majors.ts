import fs from 'node:fs';
import path from 'node:path';
import { repositoryRoot } from './project.js';

export function typeFestFolder(major) {
  return fs.realpathSync(path.join(repositoryRoot, 'node_modules', major === 5 ? 'type-fest' : `type-fest-${major}`));
}

/** Files that give a test project that major version of type-fest. */
export function typeFestMajor(major) {
  const folder = typeFestFolder(major);
  const names = fs.readdirSync(folder, { recursive: true }).filter((name) => /\.(?:ts|json)$/.test(name));
  return Object.fromEntries(
    names.map((name) => [`node_modules/type-fest/${name}`, fs.readFileSync(path.join(folder, name), 'utf8')]),
  );
}
