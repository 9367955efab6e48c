import { expect, it } from 'vitest';
import {
  compilerOutput,
  eslintConfig,
  installPackage,
  mustRun,
  packedTarball,
  readFile,
  runEslint,
  tsconfig,
  USUAL_VERSIONS,
} from '../support/installed-package.js';
import { temporaryFolder, writeFiles } from '../support/project.js';
import { FIXED_SAMPLE, SAMPLE_FILES } from '../support/sample-project.js';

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

it('fixes a project that pnpm installed', () => {
  const tools = temporaryFolder('tools-');
  writeFiles(tools, { 'package.json': '{ "dependencies": { "pnpm": "10" } }' });
  mustRun('npm', ['install', '--prefer-offline'], tools);

  const folder = temporaryFolder('pnpm-');
  const dependencies = { ...USUAL_VERSIONS, 'eslint-plugin-typefest-safe': `file:${packedTarball()}` };
  writeFiles(folder, { ...SAMPLE_FILES, 'package.json': JSON.stringify({ type: 'module', dependencies }) });
  mustRun(`${tools}/node_modules/.bin/pnpm`, ['install', '--store-dir', `${tools}/store`], folder);

  expect(runEslint(folder, ['--fix', 'src'])).toEqual([]);
  expect(readFile(folder, 'src/main.ts')).toBe(FIXED_SAMPLE);
  expect(compilerOutput(folder)).toBe('');
}, 600_000);
