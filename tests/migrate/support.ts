import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { runCommand } from '../../src/migrate/command.js';
import { repositoryRoot } from '../support/project.js';

export const ARRAY_FIRST = ['--rule', 'prefer-ts-extras-array-first'];
export const BUILT_COMMAND = path.join(repositoryRoot, 'dist/typefest-migrate.js');
export const BUILT_PLUGIN = pathToFileURL(path.join(repositoryRoot, 'dist/index.js')).href;

/** `arrayFirst` may give `undefined`: that is harmless in the first, a new exported type in the second, an error in the third. */
export const HARMLESS = 'export function log(names: string[]): void {\n  console.log(names[0]);\n}\n';
export const UNPROVEN = 'export const first = (names: string[]) => names[0];\n';
export const GUILTY = 'export function head(names: string[]): string {\n  return names[0];\n}\n';

/** Runs the command in this process. `onProgress` sees each piece of standard error as it is written. */
export async function migrate(cwd, args, { env = {}, isTTY = false, onProgress = () => {} } = {}) {
  const result = { stdout: '', stderr: '' };
  const stdout = { isTTY, write: (text) => (result.stdout += text) };
  const stderr = { isTTY, write: (text) => onProgress(text, (result.stderr += text)) };
  const status = await runCommand(args, { cwd, env, stdout, stderr });
  return { ...result, status };
}

export async function reportOf(cwd, args) {
  const { status, stdout, stderr } = await migrate(cwd, [...args, '--format', 'json']);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

export const placesOf = (entries) => entries.map(({ file, line }) => `${file}:${line}`);

/** Every file below a folder, by name, as bytes in a string. */
export function snapshot(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).sort();
  return Object.fromEntries(
    names
      .filter((name) => fs.lstatSync(path.join(folder, name)).isFile())
      .map((name) => [name, fs.readFileSync(path.join(folder, name), 'latin1')]),
  );
}
