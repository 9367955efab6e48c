import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { readFile, tsconfig } from '../../support/installed-package.js';
import { createProject } from '../../support/project.js';
import { ARRAY_FIRST, GUILTY, migrate, placesOf, reportOf, UNPROVEN } from '../support.js';

const LIBRARY = UNPROVEN + UNPROVEN.replace('first', 'unused');
const USER = "import { first } from '@acme/library';\nexport const size: number = first([]).length;\n";
const OLD_TYPES = 'export declare const first: (names: string[]) => string;';
const STALE_OUTPUT = { 'packages/library/dist/index.d.ts': OLD_TYPES };
const BUILDS = { noEmit: false, composite: true, rootDir: 'src', outDir: 'dist', lib: ['es2023'] };

const config = (compilerOptions, rest = {}) => JSON.stringify({ ...JSON.parse(tsconfig(compilerOptions)), ...rest });

function createWorkspace({ references, library = BUILDS, entry = './dist/index.js', files = {} }) {
  const folder = createProject({
    'package.json': JSON.stringify({ type: 'module', workspaces: ['packages/*'] }),
    'tsconfig.json': JSON.stringify({ files: [], references: [] }),
    'packages/library/package.json': JSON.stringify({
      name: '@acme/library',
      type: 'module',
      exports: entry,
      dependencies: { 'ts-extras': '*' },
    }),
    'packages/library/tsconfig.json': config(library),
    'packages/library/src/index.ts': LIBRARY,
    'packages/app/package.json': JSON.stringify({ name: '@acme/app', type: 'module' }),
    'packages/app/tsconfig.json': config(BUILDS, { references }),
    'packages/app/src/index.ts': USER,
    ...files,
  });
  fs.mkdirSync(path.join(folder, 'node_modules/@acme'), { recursive: true });
  fs.symlinkSync(path.join(folder, 'packages/library'), path.join(folder, 'node_modules/@acme/library'), 'junction');
  return folder;
}

describe('a package that depends on the migrated one is checked against its new sources', () => {
  it.each([
    ['through a reference that was never built', { references: [{ path: '../library' }] }],
    ['through a reference with old output', { references: [{ path: '../library' }], files: STALE_OUTPUT }],
    ['without a reference', { files: STALE_OUTPUT }],
    ['where a bundler makes the output', { library: { lib: ['es2023'] } }],
    [
      'where a bundler has made .mjs files',
      {
        library: { lib: ['es2023'] },
        entry: './dist/index.mjs',
        files: { 'packages/library/dist/index.d.mts': OLD_TYPES },
      },
    ],
  ])('%s', async (_, shape) => {
    const library = path.join(createWorkspace(shape), 'packages/library');
    const report = await reportOf(library, ARRAY_FIRST);
    expect(report.takenBack).toMatchObject([
      { file: 'src/index.ts', error: { file: '../app/src/index.ts', code: 2532, project: '../app/tsconfig.json' } },
    ]);
    expect(placesOf(report.applied)).toEqual(['src/index.ts:4']);
    expect(report.skipped).toEqual([]);
  });
});

it('leaves the findings of a package that lacks the library, and warns of a broken tsconfig elsewhere', async () => {
  const folder = createWorkspace({
    files: { 'packages/app/src/index.ts': UNPROVEN, 'templates/tsconfig.json': '{ "extends": "./gone.json" }' },
  });
  const { status, stdout, stderr } = await migrate(folder, [...ARRAY_FIRST, 'packages']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/packages\/app\/src\/index.ts:1:\d+ .*npm install ts-extras/);
  expect(stderr).toContain('Warning: templates/tsconfig.json is not checked.');
  expect(readFile(folder, 'packages/library/src/index.ts')).toContain('arrayFirst');
});

it('finds a second tsconfig for tests, and skips what no tsconfig includes', async () => {
  const folder = createProject({
    'tsconfig.json': config({ lib: ['es2023'] }),
    'tsconfig.test.json': JSON.stringify({ extends: './tsconfig.json', include: ['test'] }),
    'src/index.ts': LIBRARY,
    'test/index.test.ts': USER.replace('@acme/library', '../src/index.js'),
    'scripts/tool.ts': UNPROVEN,
  });
  const report = await reportOf(folder, [...ARRAY_FIRST, 'src', 'scripts']);
  expect(report.takenBack).toMatchObject([{ error: { project: 'tsconfig.test.json' } }]);
  expect(report.skipped).toEqual([{ file: 'scripts/tool.ts', reason: 'no tsconfig includes this file' }]);
});

it('checks with the tsconfig that --project names, and follows its imports', async () => {
  const folder = createProject({
    'tsconfig.loose.json': config({ strict: false, lib: ['es2023'] }, { include: [], files: ['index.ts'] }),
    'index.ts': "export * from './main.js';\n",
    'main.ts': GUILTY,
  });
  const { totals } = await reportOf(folder, [...ARRAY_FIRST, '--project', 'tsconfig.loose.json']);
  expect(totals).toEqual({ applied: 1, takenBack: 0, left: 0 });
});

it('checks a file in a stricter tsconfig too, unless --project names the one that counts', async () => {
  const files = {
    'tsconfig.json': config({ strict: false, lib: ['es2023'] }),
    'tsconfig.strict.json': JSON.stringify({ extends: './tsconfig.json', compilerOptions: { strict: true } }),
    'src/index.ts': GUILTY,
  };
  const { takenBack } = await reportOf(createProject(files), ARRAY_FIRST);
  expect(takenBack).toMatchObject([{ error: { project: 'tsconfig.strict.json' } }]);
  expect((await reportOf(createProject(files), [...ARRAY_FIRST, '--project', 'tsconfig.json'])).applied).toHaveLength(
    1,
  );
});

it('confirms on both compilers where version 7 is installed beside 6, unless --types names one', async () => {
  // Version 7 takes a whole emoji here, and 6 half of it.
  const code = `type Head<Text> = Text extends \`\${infer First}\${string}\` ? First : never;
declare function take(head: Head<'😀a'>): void;
export function f(): void { take('😀' as any); }\n`;
  const manifest = JSON.stringify({ type: 'module', devDependencies: { typescript: '6', '@typescript/native': '7' } });
  const appliedWith = async (...flags) => {
    const folder = createProject({ 'main.ts': code, 'package.json': manifest }, {}, false);
    return (await reportOf(folder, ['--preset', 'casts', ...flags])).totals.applied;
  };
  expect([await appliedWith(), await appliedWith('--types', 'native')]).toEqual([0, 1]);
});

it('leaves a rewrite beside a module that does not resolve, and names the import', async () => {
  const code = "import { take } from '@acme/unbuilt';\nexport const f = (names: string[]): void => take(names[0]);\n";
  const { left } = await reportOf(createProject({ 'main.ts': code }), ARRAY_FIRST);
  expect(left).toMatchObject([
    { cause: 'not-checked', reason: expect.stringContaining('`@acme/unbuilt` does not resolve') },
  ]);
});
