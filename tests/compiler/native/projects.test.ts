import fs from 'node:fs';
import path from 'node:path';
import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import { writeFiles } from '../../support/project.js';
import { ARRAY, configOf, lint, nativeProject, STRING, USER } from './support.js';

const config = (settings) => JSON.stringify({ compilerOptions: { module: 'preserve', types: [] }, ...settings });
const seesArray = (folder, name = 'main.ts') => lint(folder, name, USER).length === 1;

describe('finds the project of a file', () => {
  const SOURCES = { 'app/main.ts': USER, 'app/names.ts': ARRAY };

  it.each([
    [
      'that a solution references',
      {
        'tsconfig.json': config({ files: [], references: [{ path: './tsconfig.app.json' }] }),
        'tsconfig.app.json': config({ include: ['app'] }),
      },
    ],
    ['past a nearer one that leaves it out', { 'app/tsconfig.json': config({ files: ['names.ts'] }) }],
    [
      'that only imports it',
      { 'tsconfig.json': config({ files: ['index.ts'] }), 'index.ts': "import './app/main.js';" },
    ],
    [
      'among references in a circle',
      {
        'tsconfig.json': config({ files: [], references: [{ path: './app' }, { path: './gone' }] }),
        'app/tsconfig.json': config({ references: [{ path: '..' }] }),
      },
    ],
  ])('%s', (_, files) => {
    expect(seesArray(nativeProject({ ...SOURCES, ...files }), 'app/main.ts')).toBe(true);
  });

  it('by either way through a link', () => {
    const folder = nativeProject(SOURCES);
    fs.symlinkSync('app', path.join(folder, 'link'), 'junction');
    expect([seesArray(folder, 'app/main.ts'), seesArray(folder, 'link/main.ts')]).toEqual([true, true]);
  });

  it.each([
    ['{ "extends": "./gone.json" }', 'Cannot read file'],
    ['{ "extends": "gone" }', 'not found'],
    ['[]', 'must be an object'],
  ])('and refuses its config %s until that is mended', (text, cause) => {
    const folder = nativeProject({ ...SOURCES, 'tsconfig.json': text });
    expect(() => seesArray(folder, 'app/main.ts')).toThrow(new RegExp(`tsconfig.json is broken: .*${cause}`));
    writeFiles(folder, { 'tsconfig.json': config({ compilerOptions: { unheardOf: true } }) });
    expect(seesArray(folder, 'app/main.ts')).toBe(true);
  });

  it('that was never saved', () => {
    expect(seesArray(nativeProject({ 'names.ts': ARRAY }))).toBe(true);
  });

  it('and lints one that has none without types', () => {
    const folder = nativeProject({ ...SOURCES, 'tsconfig.json': config({ files: ['globals.d.ts'] }) });
    const rules = ['prefer-ts-extras-array-at', 'prefer-type-fest-unknown-array'];
    const list = 'export type List = readonly unknown[];\n';
    expect(lint(folder, 'app/main.ts', USER + list, { rules }).map(({ line }) => line)).toEqual([3]);
    expect(lint(folder, 'app/built.d.ts', list, { rules })).toEqual([]);
  });
});

describe('notices', () => {
  const open = (files) => nativeProject({ 'main.ts': USER, 'names.ts': STRING, ...files });

  it('the unsaved text of another file, until that changes on disk', () => {
    const folder = open();
    expect(seesArray(folder)).toBe(false);
    lint(folder, 'names.ts', ARRAY);
    expect(seesArray(folder)).toBe(true);
    writeFiles(folder, { 'names.ts': STRING });
    expect(seesArray(folder)).toBe(false);
  });

  it('a file that is changed, removed and made', () => {
    const folder = open();
    expect(seesArray(folder)).toBe(false);
    writeFiles(folder, { 'names.ts': ARRAY });
    expect(seesArray(folder)).toBe(true);
    fs.rmSync(path.join(folder, 'names.ts'));
    expect(seesArray(folder)).toBe(false);
    writeFiles(folder, { 'names.ts': ARRAY });
    expect(seesArray(folder)).toBe(true);
  });

  it('a file in a new folder, deep in one that had no sources', () => {
    const folder = open({ 'names.ts': 'export const names = globalNames;', 'types/deep/notes.txt': '' });
    expect(seesArray(folder)).toBe(false);
    writeFiles(folder, {
      'types/deep/er/names.d.ts': 'declare const globalNames: string[];',
      'types/deep/er/main.ts': '',
    });
    expect(
      lint(folder, 'types/deep/er/main.ts', 'export const last = (): unknown => globalNames.at(-1);'),
    ).toHaveLength(1);
    expect(seesArray(folder)).toBe(true);
  });

  it('a package that is installed', () => {
    const folder = open({ 'names.ts': "export { names } from 'names';" });
    expect(seesArray(folder)).toBe(false);
    writeFiles(folder, { 'node_modules/names/index.d.ts': 'export const names: string[];' });
    expect(seesArray(folder)).toBe(true);
  });

  it('a change to the config that its own extends', () => {
    const base = (target) => JSON.stringify({ compilerOptions: { module: 'preserve', paths: { names: [target] } } });
    const folder = open({
      'tsconfig.json': '{ "extends": "./configs/base.json" }',
      'configs/base.json': base('../string.ts'),
      'names.ts': "export { names } from 'names';",
      'string.ts': STRING,
      'array.ts': ARRAY,
    });
    expect(seesArray(folder)).toBe(false);
    writeFiles(folder, { 'configs/base.json': base('../array.ts') });
    expect(seesArray(folder)).toBe(true);
  });
});

it.each([
  ['a byte-order mark', '\uFEFF'],
  ['characters outside ASCII', '// é 日本 😀\r\n'],
  ['both, and a shebang', '\uFEFF#!/usr/bin/env node\n/* 😀😀 */'],
])('has the right offsets after %s', (_, head) => {
  const code = `${head}import { 名前, type Hex } from './names.js';
export const a: [string, Hex] = ['😀', 'é😀'];
export function b(): string { '😀😀'; return 名前[0]; }
export function c(): unknown { '😀😀'; return 名前[0]; }\n`;
  const names = `${head}export const 名前 = ['😀'];\n/** @pattern ^#é$ */\nexport type Hex = string;\n`;
  const folder = nativeProject({ 'main.ts': code, 'names.ts': names });
  const rules = ['prefer-ts-extras-array-first', 'string-matches-pattern'];
  const { output, messages } = new Linter({ cwd: folder }).verifyAndFix(
    code,
    configOf({ rules }),
    path.join(folder, 'main.ts'),
  );
  expect(output).toContain(
    "b(): string { '😀😀'; return 名前[0]; }\nexport function c(): unknown { '😀😀'; return arrayFirst(名前); }",
  );
  const [pattern, refused] = messages;
  expect(output.split('\n')[pattern.line - 1].slice(pattern.column - 1, pattern.endColumn - 1)).toBe("'é😀'");
  expect(refused.message).toContain(`line ${refused.line} would fail`);
});
