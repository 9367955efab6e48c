import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { mustRun, readFile, runEslint, runTool } from './installed-package.js';
import { temporaryFolder, writeFiles } from './project.js';

/** A casual module with work for helper rules and type rules, of which `labels` changes type for those who use it. */
export const STOCK = `export type Extras = Record<string, unknown>;
export type List = readonly unknown[];

const stock = { apples: 12, pears: 0 };

export const products = Object.keys(stock) as (keyof typeof stock)[];
export const labels = Object.fromEntries(products.map((name) => [name, name]));

export function newest(orders: string[]): string | undefined {
  return orders.at(-1);
}
`;

const ENVIRONMENT = {
  NEXT_TELEMETRY_DISABLED: '1',
  YARN_ENABLE_TELEMETRY: '0',
  npm_config_audit: 'false',
  // SvelteKit's template is strict, and one of ESLint's own dependencies asks for Node 22.
  npm_config_engine_strict: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
  npm_config_update_notifier: 'false',
};

const toolFolders = new Map();

/** Installs a package for its commands, which `shell` then finds. */
export function installTool(specifier) {
  if (toolFolders.has(specifier)) return;
  const folder = temporaryFolder('tool-');
  writeFiles(folder, { 'package.json': '{}' });
  shell(`npm install ${specifier}`, folder);
  toolFolders.set(specifier, path.join(folder, 'node_modules/.bin'));
}

/** Runs a line as it is typed, and throws with its output if it fails. */
export function shell(line, folder, env = {}) {
  const PATH = [...toolFolders.values(), process.env.PATH].join(path.delimiter);
  return mustRun('sh', ['-c', line], folder, { ...ENVIRONMENT, PATH, ...env });
}

export function editFile(folder, name, edit) {
  const text = readFile(folder, name);
  expect(edit(text), name).not.toBe(text);
  fs.writeFileSync(path.join(folder, name), edit(text));
}

/** Runs `--init` with the preset `all`, and then the commands that it prints. Returns what it said. */
export function initialise(folder, command = 'node_modules/.bin/typefest-migrate') {
  const advice = shell(`${command} --init --preset all`, folder);
  for (const [line] of advice.matchAll(/(?<=^ {2})(?:npm|pnpm|yarn) .*/gm)) shell(line, folder);
  return advice;
}

/** `eslint --fix`, then the migration. Returns the reports that the first left, and the report of the second. */
export function fixAndMigrate(folder) {
  const reports = runEslint(folder, ['--fix', '.']);
  expect(reports.filter(({ fatal }) => fatal)).toEqual([]);
  const { status, stdout, stderr } = runTool(folder, 'typefest-migrate', ['--format', 'json']);
  expect(status, stderr).toBe(0);
  return { reports: reports.filter(({ ruleId }) => ruleId?.startsWith('typefest/')), migration: JSON.parse(stdout) };
}
