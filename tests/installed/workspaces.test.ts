import path from 'node:path';
import { expect, it } from 'vitest';
import {
  compilerOutput,
  eslintConfig,
  installPackage,
  packedTarball,
  readFile,
  runEslint,
  tsconfig,
  USUAL_VERSIONS,
} from '../support/installed-package.js';
import { temporaryFolder, writeFiles } from '../support/project.js';
import { fixAndMigrate, initialise, installTool, shell, STOCK } from '../support/user-steps.js';

it('judges each package of an npm workspace by its own type-fest', () => {
  const source = "import type { Tuple } from './tuple.js';\n\nexport type Point = Tuple<number, 2>;\n";
  const member = (name, dependencies) => ({
    [`packages/${name}/package.json`]: JSON.stringify({ name, version: '1.0.0', type: 'module', dependencies }),
    [`packages/${name}/tsconfig.json`]: tsconfig(),
    [`packages/${name}/src/main.ts`]: source,
    [`packages/${name}/src/tuple.ts`]:
      "export type Tuple<T, N extends number, R extends T[] = []> = R['length'] extends N ? R : Tuple<T, N, [...R, T]>;\n",
  });
  const files = {
    'eslint.config.js': eslintConfig("[typefest.configs.all, { ignores: ['**/tuple.ts'] }]"),
    ...member('current', { 'type-fest': '5' }),
    ...member('older', { 'type-fest': '4' }),
    ...member('without', {}),
  };
  const folder = installPackage(
    { eslint: '10', typescript: '6.0' },
    { files, manifest: { workspaces: ['packages/*'] } },
  );

  const left = runEslint(folder, ['--fix', 'packages']).map(({ message }) => message);
  expect(left).toEqual([
    expect.stringMatching(/type-fest 4\.\S+ has no TupleOf/),
    expect.stringContaining('not in package.json'),
  ]);
  expect(readFile(folder, 'packages/current/src/main.ts')).toContain('TupleOf<2, number>');
  for (const name of ['current', 'older', 'without'])
    expect(compilerOutput(folder, ['--project', `packages/${name}`])).toBe('');
});

const PLUGIN = 'eslint-plugin-typefest-safe';

it('keeps a library of a pnpm workspace working for those who install it', () => {
  installTool('pnpm@10');
  const folder = temporaryFolder('pnpm-');
  const library = path.join(folder, 'packages/library');
  const pnpm = (line, where) => shell(`pnpm ${line}`, where, { npm_config_store_dir: `${folder}/.store` });
  const manifest = {
    name: 'library',
    version: '1.0.0',
    type: 'module',
    exports: './dist/index.js',
    files: ['dist'],
    scripts: { prepack: 'tsc' },
  };
  writeFiles(folder, {
    'package.json': JSON.stringify({
      private: true,
      devDependencies: { [PLUGIN]: packedTarball(), ...USUAL_VERSIONS },
    }),
    'pnpm-workspace.yaml': 'packages: [packages/*]\n',
    'packages/library/package.json': JSON.stringify(manifest),
    'packages/library/tsconfig.json': tsconfig({ noEmit: false, declaration: true, rootDir: 'src', outDir: 'dist' }),
    'packages/library/src/index.ts': STOCK,
    'packages/library/vitest.config.ts': 'export default {};\n',
  });
  pnpm('install', folder);
  pnpm('exec tsc', library);
  initialise(folder);

  const expectToWork = () => {
    const user = temporaryFolder('user-');
    writeFiles(user, {
      'package.json': '{ "type": "module" }',
      'tsconfig.json': tsconfig({ skipLibCheck: false }),
      'src/main.ts': "export * from 'library';\n",
    });
    pnpm(`pack --out ${user}/library.tgz`, library);
    shell('npm install ./library.tgz', user);
    expect(shell(`node --print "require('library').newest(['a', 'b'])"`, user)).toBe('b\n');
    expect(compilerOutput(folder, ['--project', user])).toBe('');
  };

  const { reports } = fixAndMigrate(folder);
  for (const name of ['type-fest', 'ts-extras'])
    expect(reports.map(({ message }) => message)).toContainEqual(expect.stringContaining(`users would lack ${name}`));
  expect(readFile(library, 'src/index.ts')).toBe(STOCK);
  expectToWork();

  pnpm('add type-fest@5 ts-extras', library);
  fixAndMigrate(folder);
  expect(readFile(library, 'src/index.ts')).toMatch(/= UnknownRecord;[^]*arrayAt/);
  expectToWork();
}, 600_000);

it("fixes and migrates under Yarn's Plug'n'Play", () => {
  installTool('@yarnpkg/cli-dist@4');
  const folder = temporaryFolder('yarn-');
  const registry = shell('npm config get registry', folder).trim();
  writeFiles(folder, {
    'package.json': JSON.stringify({ private: true, type: 'module', devDependencies: { [PLUGIN]: packedTarball() } }),
    '.yarnrc.yml': JSON.stringify({ globalFolder: '.yarn/global', npmRegistryServer: registry }),
    'tsconfig.json': tsconfig(),
    'src/stock.ts': STOCK,
  });
  shell('yarn install', folder);
  expect(initialise(folder, 'yarn typefest-migrate')).toContain('yarn add type-fest@5 ts-extras');
  expect(() => shell('yarn eslint --fix .', folder)).toThrow('objectFromEntries');
  expect(readFile(folder, 'src/stock.ts')).toContain('arrayAt');
  shell('yarn typefest-migrate', folder);
  expect(readFile(folder, 'src/stock.ts')).toMatch(/= UnknownRecord;[^]*objectFromEntries[^]*arrayAt/);
  shell('yarn tsc && yarn eslint .', folder);
}, 600_000);
