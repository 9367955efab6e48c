import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import {
  compilerOutput,
  eslintConfig,
  installPackage,
  mustRun,
  readFile,
  runEslint,
  tsconfig,
  USUAL_VERSIONS,
} from '../support/installed-package.js';
import { writeFiles } from '../support/project.js';
import { FIXED_SAMPLE, SAMPLE, SAMPLE_FILES } from '../support/sample-project.js';

/** A colour is not repaired where another file has the same text. */
const shaded = (text, number) => text.replace(/(#ff0)0/i, (_, start) => start + number);

let folder;
beforeAll(() => {
  folder = installPackage(USUAL_VERSIONS, { prefix: 'a path with spaces ü ' });
});
beforeEach(() => {
  fs.rmSync(path.join(folder, 'src'), { recursive: true, force: true });
  writeFiles(folder, SAMPLE_FILES);
});

describe('ways to get types', () => {
  const withProject = eslintConfig(`[typefest.configs.all, typefest.configs.sorting, { ignores: ['**/aliases.ts'] },
    { languageOptions: { parserOptions: { projectService: false, project: './tsconfig.json' } } }]`);

  it.each([
    ['projectService', SAMPLE_FILES['eslint.config.js'], {}],
    ['project', withProject, {}],
    ['project with CI=true', withProject, { CI: 'true' }],
  ])('%s', (_, config, env) => {
    writeFiles(folder, { 'eslint.config.js': config });
    expect(runEslint(folder, ['--fix', 'src'], env)).toEqual([]);
    expect(readFile(folder, 'src/main.ts')).toBe(FIXED_SAMPLE);
    expect(compilerOutput(folder)).toBe('');
  });

  it('project with CI=true through the API, where later passes resolve no imports', () => {
    const other =
      "import type { Expand } from './expand.js';\nexport const row: Expand<{ id: 1 }> = { id: 1, open: [true].at(0) };\n";
    writeFiles(folder, {
      'eslint.config.js': withProject,
      'src/expand.ts': 'export type Expand<T> = T & { open: unknown };\n',
      'src/other.ts': other,
    });
    const script =
      "import { ESLint } from 'eslint'; await ESLint.outputFixes(await new ESLint({ fix: true }).lintFiles('src'));";
    mustRun(process.execPath, ['--input-type=module', '--eval', script], folder, { CI: 'true' });
    expect(readFile(folder, 'src/main.ts')).toContain('Simplify<{ id: number } & { tags: UnknownArray }>');
    expect(readFile(folder, 'src/main.ts')).toContain('objectKeys(limits).length > 0 ? arrayAt(names, -1)');
    expect(readFile(folder, 'src/other.ts')).toContain('Expand<{ id: 1 }> = { id: 1, open: arrayAt([true], 0) }');
    expect(compilerOutput(folder)).toBe('');
  });
});

it('gives the same reports from --cache, which misses a pattern that changed in another file', () => {
  writeFiles(folder, {
    'src/id.ts': '/** @pattern ^a$ */\nexport type Id = string;\n',
    'src/use.ts': "import type { Id } from './id.js';\nexport const id: Id = 'a';\n",
  });
  const reports = runEslint(folder, ['--cache', 'src']);
  expect(reports.length).toBeGreaterThan(0);
  expect(runEslint(folder, ['--cache', 'src'])).toEqual(reports);

  writeFiles(folder, { 'src/id.ts': '/** @pattern ^1$ */\nexport type Id = string;\n' });
  expect(runEslint(folder, ['--cache', 'src/use.ts'])).toEqual([]);
  expect(runEslint(folder, ['src/use.ts'])).toHaveLength(1);
});

it('fixes with --concurrency', () => {
  const names = ['main', 'second', 'third', 'fourth'].map((name) => `src/${name}.ts`);
  writeFiles(folder, Object.fromEntries(names.map((name, index) => [name, shaded(SAMPLE, index)])));
  expect(runEslint(folder, ['--fix', '--concurrency', '2', 'src'])).toEqual([]);
  for (const [index, name] of names.entries()) expect(readFile(folder, name)).toBe(shaded(FIXED_SAMPLE, index));
});

it('fixes each kind of file as far as its module format allows', () => {
  const [value, type] = ['export const last = [1].at(-1);\n', 'export type List = readonly unknown[];\n'];
  const files = {
    'src/view.tsx': `${value}export const view = () => <p title={['a'].at(0)} />;\n`,
    'src/module.mts': value + type,
    'src/common.cts': value + type,
    'src/declared.d.ts': type,
    'src/global.d.ts':
      'type GlobalList = readonly unknown[];\ndeclare namespace JSX { interface IntrinsicElements { p: object } }\n',
  };
  writeFiles(folder, { ...files, 'tsconfig.json': tsconfig({ jsx: 'preserve', skipLibCheck: false }) });
  const left = runEslint(folder, ['--fix', 'src']);
  expect(left.map(({ file, message }) => [file, /CommonJS|global file/.exec(message)?.[0]])).toEqual([
    [path.join('src', 'global.d.ts'), 'global file'],
  ]);
  expect(readFile(folder, 'src/view.tsx')).toContain("title={arrayAt(['a'], 0)}");
  expect(readFile(folder, 'src/module.mts')).toMatch(/arrayAt\(\[1\], -1\)[^]*= UnknownArray/);
  for (const name of ['src/common.cts', 'src/declared.d.ts'])
    expect(readFile(folder, name)).toContain('= UnknownArray');
  expect(compilerOutput(folder)).toBe('');
});

it("runs every rule on JavaScript under ESLint's default parser", () => {
  writeFiles(folder, {
    'eslint.config.js': eslintConfig(
      '[{ plugins: { typefest }, rules: { ...typefest.configs.all.rules, ...typefest.configs.sorting.rules } }]',
    ),
    'src/plain.js': "console.log({ b: [2, 1].at(0), a: Object.hasOwn({}, 'a') });\n",
  });
  runEslint(folder, ['--fix', 'src/plain.js']);
  expect(readFile(folder, 'src/plain.js')).toContain("{ a: objectHasOwn({}, 'a'), b: arrayAt([2, 1], 0) }");
  expect(mustRun(process.execPath, ['src/plain.js'], folder)).toBe('{ a: false, b: 2 }\n');
});

describe('files as people save them', () => {
  const FORMS = {
    'byte-order mark': (text) => `\uFEFF${text}`,
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    tabs: (text) => text.replaceAll(/^ {2}/gm, '\t'),
    'no final newline': (text) => text.trimEnd(),
    'other scripts': (text) =>
      text
        .replaceAll('names', 'имена')
        .replaceAll('limits', '限度')
        .replace(
          'type Hex',
          '// 🎨\ntype Other = 1;\nexport type { Other };\n/** @pattern ^#[0-9a-f]{6}$ */\ntype Hex',
        ),
  };

  it('get the same reports, and keep their conventions', () => {
    const forms = Object.entries(FORMS);
    const nameOf = (form) => path.join('src', `${form}.ts`);
    writeFiles(
      folder,
      Object.fromEntries(forms.map(([form, save], index) => [nameOf(form), save(shaded(SAMPLE, index + 1))])),
    );
    const reports = runEslint(folder, ['src']);
    const rulesOf = (name) => reports.filter(({ file }) => file === name).map(({ ruleId }) => ruleId);
    runEslint(folder, ['--fix', 'src']);
    for (const [index, [form, save]] of forms.entries()) {
      expect(rulesOf(nameOf(form)), form).toEqual(rulesOf(nameOf('main')));
      expect(readFile(folder, nameOf(form)), form).toBe(save(shaded(FIXED_SAMPLE, index + 1)));
    }
  });

  it.each(['C', 'sv_SE.UTF-8', 'tr_TR.UTF-8'])('sort the same way under the system locale %s', (locale) => {
    writeFiles(folder, { 'src/keys.ts': 'export const keys = { z: 1, 日本: 1, ä: 1, я: 1, I: 1, h: 1, j: 1 };\n' });
    runEslint(folder, ['--fix', 'src/keys.ts'], { LC_ALL: locale, LANG: locale });
    expect(readFile(folder, 'src/keys.ts')).toContain('{ ä: 1, h: 1, I: 1, j: 1, z: 1, я: 1, 日本: 1 }');
  });
});
