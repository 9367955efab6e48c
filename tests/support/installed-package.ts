import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { repositoryRoot, temporaryFolder, writeFiles } from './project.js';

/** Runs a command as a user's shell would: without the variables that the test runner and CI set. */
export function run(command, args, cwd, env = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(?:CI|NODE_ENV|VITEST.*|npm_(?:package|lifecycle|config_local)_.*)$/.test(name),
  );
  return spawnSync(command, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), NO_COLOR: '1', ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
}

export function mustRun(command, args, cwd, env = {}) {
  const { status, stdout, stderr, error } = run(command, args, cwd, env);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed in ${cwd}:\n${error ?? ''}${stdout}${stderr}`);
  return stdout;
}

let tarball;

/** Packs the build that `npm test` has just made. */
export function packedTarball() {
  if (!tarball) {
    const folder = temporaryFolder('pack-');
    mustRun('npm', ['pack', '--ignore-scripts', '--pack-destination', folder], repositoryRoot);
    tarball = path.join(folder, fs.readdirSync(folder)[0]);
  }
  return tarball;
}

export const USUAL_VERSIONS = { eslint: '10', typescript: '6.0', 'type-fest': '5', 'ts-extras': '1' };

/** An ES module project outside the checkout, with the tarball and these dependencies installed by npm. */
export function installPackage(
  dependencies = USUAL_VERSIONS,
  { files = {}, manifest = {}, prefix = 'installed-' } = {},
) {
  const folder = temporaryFolder(prefix);
  const all = { 'eslint-plugin-typefest-safe': `file:${packedTarball()}`, ...dependencies };
  writeFiles(folder, {
    'package.json': JSON.stringify({ private: true, type: 'module', ...manifest, dependencies: all }),
    ...files,
  });
  mustRun('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund'], folder);
  return folder;
}

export const readFile = (folder, name) => fs.readFileSync(path.join(folder, name), 'utf8');

export function runTool(folder, tool, args, env = {}) {
  return run(path.join(folder, 'node_modules/.bin', tool), args, folder, env);
}

/** The project's own ESLint, with its reports as a flat list. */
export function runEslint(folder, args, env = {}) {
  const { status, stdout, stderr } = runTool(folder, 'eslint', ['--format', 'json', ...args], env);
  if (status > 1 || !stdout.startsWith('[')) throw new Error(`eslint ${args.join(' ')} crashed:\n${stdout}${stderr}`);
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map((message) => ({ file: path.relative(folder, filePath), ...message })),
  );
}

/** What the project's own compiler prints, which is nothing if all is well. */
export function compilerOutput(folder, args = []) {
  const { stdout, stderr } = runTool(folder, 'tsc', args);
  return stdout + stderr;
}

export function tsconfig(compilerOptions = {}, include = ['src']) {
  const usual = {
    strict: true,
    noEmit: true,
    noUnusedLocals: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'nodenext',
    types: [],
  };
  return JSON.stringify({ compilerOptions: { ...usual, ...compilerOptions }, include });
}

/** A config file whose default export is `list`, in which `typefest` is the plugin. */
export function eslintConfig(list, imports = '') {
  return `import typefest from 'eslint-plugin-typefest-safe';\n${imports}\nexport default ${list};\n`;
}
