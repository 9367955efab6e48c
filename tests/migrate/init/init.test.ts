import fs from 'node:fs';
import path from 'node:path';
import { ESLint } from 'eslint';
import { describe, expect, it } from 'vitest';
import { readFile } from '../../support/installed-package.js';
import { createProject, temporaryFolder, writeFiles } from '../../support/project.js';
import { BUILT_PLUGIN, migrate, snapshot } from '../support.js';

const IMPORT = "import typefest from 'eslint-plugin-typefest-safe';";
const ENTRY = '...typefest.adapt(typefest.configs.gains)';

// «new» is an insertion.
const before = (text) => text.replaceAll(/«[^»]*»/g, '');
const after = (text) => text.replaceAll(/[«»]/g, '');

describe('adds the preset to', () => {
  it.each([
    ['an array', 'js', `import js from '@eslint/js'; // base«\n${IMPORT}»\n\nexport default [js«, ${ENTRY}»];\n`],
    ['an empty array', 'js', `// @ts-check\n«${IMPORT}\n\n»export default [«${ENTRY}»];\n`],
    [
      'the arguments of a call, past a comment',
      'mjs',
      `import ts from 'ts';«\n${IMPORT}»\nexport default ts.config(\n\t{}«,» // last«\n\t${ENTRY}»\n);\n`,
    ],
    [
      'a named list, in the style of the file',
      'ts',
      `import a from "a"«\n${IMPORT.replaceAll("'", '"').slice(0, -1)}»\nconst all = defineConfig([\n  a,«\n  ${ENTRY},»\n]) satisfies Config[]\nexport default all\n`,
    ],
    [
      'CommonJS',
      'cjs',
      `'use strict';\nconst a = require('a');«\nconst typefest = require('eslint-plugin-typefest-safe');»\nmodule.exports = [a«, ${ENTRY}»];\n`,
    ],
    [
      'a file from Windows',
      'js',
      `\uFEFFimport a from 'a';«\r\n${IMPORT}»\r\nexport default [\r\n  a,«\r\n  ${ENTRY},»\r\n];\r\n`,
    ],
  ])('%s, and only once', async (_, ending, text) => {
    const name = `eslint.config.${ending}`;
    const folder = createProject({ [name]: before(text) });
    expect(await migrate(folder, ['--init'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Added gains'),
    });
    expect((await migrate(folder, ['--init'])).stdout).toContain('already uses');
    expect(readFile(folder, name)).toBe(after(text));
  });

  it('the config that ESLint reads, also from a package of a workspace', async () => {
    const folder = createProject({
      'package.json': '{ "workspaces": ["app"] }',
      'app/package.json': '{ "name": "app" }',
      'eslint.config.js': 'module.exports = [];',
      'eslint.config.mjs': 'export default [];',
    });
    const { stdout } = await migrate(path.join(folder, 'app'), ['--init', '--preset', 'recommended-type-checked']);
    expect(stdout).toContain('to ../eslint.config.js.');
    expect(readFile(folder, 'eslint.config.js')).toContain("typefest.configs['recommended-type-checked']");
  });
});

it.each([
  ['an unknown function', { 'eslint.config.js': 'export default antfu({ vue: true });' }, ENTRY],
  ['a list that is chosen at run time', { 'eslint.config.js': 'export default ci ? [a] : [b];' }, ENTRY],
  ['a variable', { 'eslint.config.js': 'let all = []; all = other; export default all;' }, ENTRY],
  ['a syntax error', { 'eslint.config.cjs': 'module.exports = [' }, 'const typefest = require('],
  ['another use of the name', { 'eslint.config.js': 'const typefest = {}; export default [typefest];' }, ENTRY],
  ['the peer', { 'eslint.config.js': "import a from 'eslint-plugin-typefest'; export default [a];" }, 'Replace'],
  ['an eslintrc', { '.eslintrc.json': '{}' }, ENTRY],
])('writes nothing and says what to add for %s', async (_, files, advice) => {
  const folder = createProject(files);
  const untouched = snapshot(folder);
  expect((await migrate(folder, ['--init'])).stdout).toContain(advice);
  expect(snapshot(folder)).toEqual(untouched);
});

describe("the folder of the compiler's output", () => {
  const typed = 'export default [{ languageOptions: { parserOptions: { projectService: true } } }];';

  it.each([
    ['is ignored in a config that asks for types', typed, 'lib', 1],
    ['is ignored in a new config', undefined, 'lib', 1],
    ['is not ignored twice', typed.replace('[', "[{ ignores: ['lib/**'] }, "), 'lib', 1],
    ['is not ignored where it holds the sources', typed, '.', 0],
  ])('%s', async (_, config, outDir, count) => {
    const folder = createProject(config && { 'eslint.config.js': config }, { noEmit: false, outDir });
    await migrate(folder, ['--init']);
    expect(readFile(folder, 'eslint.config.js').split(`'${outDir}/**'`)).toHaveLength(count + 1);
  });
});

it('writes a config under which the comments for another linter are no errors, and stay', async () => {
  const source =
    '/* eslint-disable @next/next/no-img-element, no-console -- see docs/style */\n' +
    'export const one = 1; // eslint-disable-line @typescript-eslint/no-unused-vars,react-hooks/exhaustive-deps\n';
  const folder = createProject({ 'main.ts': source });
  await migrate(folder, ['--init', '--preset', 'minimal']);
  const config = readFile(folder, 'eslint.config.js').replace('eslint-plugin-typefest-safe', BUILT_PLUGIN);
  expect(config).not.toContain('docs');
  writeFiles(folder, { 'eslint.config.js': config });
  const [{ messages, output }] = await new ESLint({ cwd: folder, fix: true }).lintFiles('main.ts');
  expect({ messages, output }).toEqual({ messages: [] });
});

it('prints a diff and writes nothing with --dry-run', async () => {
  const folder = createProject();
  expect((await migrate(folder, ['--init', '--dry-run'])).stdout).toContain(`+  ${ENTRY},`);
  expect(fs.existsSync(path.join(folder, 'eslint.config.js'))).toBe(false);
});

describe('says what to install', () => {
  const adviceFor = async (manifest, files) => {
    const folder = temporaryFolder();
    writeFiles(folder, { 'package.json': JSON.stringify(manifest), 'src/main.ts': '', ...files });
    return (await migrate(folder, ['--init'])).stdout;
  };
  const compiler = (version) => ({ 'node_modules/typescript/package.json': JSON.stringify({ version }) });

  it('in the words of the package manager, with the parser that components need', async () => {
    expect(await adviceFor({ type: 'module', dependencies: { vue: '3' } }, { 'pnpm-lock.yaml': '' })).toContain(
      '  pnpm add --save-dev eslint typescript@6.0 vue-eslint-parser\n  pnpm add type-fest@5 ts-extras\n',
    );
  });

  it('without moving the compiler, and without what CommonJS cannot load', async () => {
    const tsconfig = '{ "compilerOptions": { "module": "nodenext" } }';
    const advice = await adviceFor(
      { devDependencies: { eslint: '9', typescript: '5.7' } },
      { ...compiler('5.7.3'), 'tsconfig.json': tsconfig },
    );
    expect(advice).toContain('Install:\n\n  npm install type-fest@4\n\n');
  });

  it('beside TypeScript 7, which is no second compiler', async () => {
    expect(await adviceFor({ devDependencies: { typescript: '7' } }, compiler('7.1.2'))).toContain(
      'npm install --save-dev eslint\n',
    );
  });

  it('and why not ts-extras, where Jest would fail on it', async () => {
    expect(await adviceFor({ type: 'module', devDependencies: { jest: '30' } })).toMatch(/type-fest@5\n[^]*Jest/);
  });
});

it.each([
  [['--init', 'src'], /Remove src/],
  [['--init', '--check'], /Remove --check/],
  [['--init', '--preset', 'nope'], /Unknown preset "nope"/],
])('rejects %s', async (args, message) => {
  expect(await migrate(createProject(), args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
