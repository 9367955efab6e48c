import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import {
  eslintConfig,
  installPackage,
  readFile,
  runEslint,
  tsconfig,
  USUAL_VERSIONS,
} from '../support/installed-package.js';
import { writeFiles } from '../support/project.js';
import { fixAndMigrate, shell } from '../support/user-steps.js';

const SOURCE = 'export function newest(orders: string[]): string | undefined {\n  return orders.at(-1);\n}\n';
const BUNDLER = { module: 'esnext', moduleResolution: 'bundler' };
const ESBUILD = 'esbuild src/index.ts --log-level=error --bundle --format=cjs --outfile=dist/index.cjs';
// As on the versions of Node before 20.19, which a library's users may have.
const REQUIRE = 'node --no-experimental-require-module dist/index.cjs';

const manifest = (fields) => ({
  'package.json': JSON.stringify({ name: 'library', type: 'module', dependencies: { 'ts-extras': '1' }, ...fields }),
});

/** Each package passes `npm test` as it is, and with an import of ts-extras only after its cure. */
const PACKAGES = {
  'ts-jest': {
    cause: 'Jest loads this code as CommonJS',
    files: {
      ...manifest({ scripts: { test: 'jest --no-cache' } }),
      'jest.config.json': '{ "preset": "ts-jest" }',
      'index.test.js': "it('loads', () => expect(require('./src').newest(['a'])).toBe('a'));\n",
    },
    cure: {
      'jest.config.json': JSON.stringify({
        transform: { '\\.[jt]s$': ['ts-jest', { tsconfig: { allowJs: true, isolatedModules: true } }] },
        transformIgnorePatterns: ['node_modules/(?!ts-extras/)'],
      }),
    },
  },
  'commonjs-build': {
    cause: '"dist/index.cjs" in package.json is a CommonJS build',
    files: manifest({ main: 'dist/index.cjs', scripts: { test: `${ESBUILD} --packages=external && ${REQUIRE}` } }),
    cure: manifest({ main: 'dist/index.cjs', scripts: { test: `${ESBUILD} && ${REQUIRE}` } }),
  },
  'second-tsconfig': {
    cause: 'tsconfig.old.json resolves imports as node10',
    files: {
      ...manifest({ scripts: { test: 'tsc --project tsconfig.old.json' } }),
      'tsconfig.old.json': tsconfig({ module: 'esnext', moduleResolution: 'node10' }),
    },
    cure: { 'tsconfig.old.json': tsconfig(BUNDLER) },
  },
  tsd: {
    cause: 'tsd resolves imports as node10',
    files: {
      ...manifest({ types: 'index.d.ts', scripts: { test: 'tsd' } }),
      'index.d.ts': "export { newest } from './src/index.js';\n",
      'index.test-d.ts': "import { newest } from './index.js';\n\nnewest([]);\n",
    },
    cure: manifest({ types: 'index.d.ts', scripts: { test: 'tsd' }, tsd: { compilerOptions: { module: 'nodenext' } } }),
  },
};

const names = Object.keys(PACKAGES);
const configWith = (settings) => ({
  'eslint.config.js': eslintConfig(`[...typefest.adapt(typefest.configs.all), ${JSON.stringify({ settings })}]`),
});

let folder;
const test = (name) => shell('npm test', path.join(folder, name));

beforeAll(() => {
  folder = installPackage({ ...USUAL_VERSIONS, typescript: '5', esbuild: '0', jest: '30', 'ts-jest': '29', tsd: '0' });
  for (const [name, { files }] of Object.entries(PACKAGES))
    writeFiles(path.join(folder, name), {
      'src/index.ts': SOURCE,
      'tsconfig.json': tsconfig({ ...BUNDLER, lib: ['es2022'] }),
      ...files,
    });
});

describe('a package with a tool that cannot load ts-extras', () => {
  let results;
  beforeAll(() => {
    writeFiles(folder, configWith({}));
    results = fixAndMigrate(folder);
  });

  it.each(names)('gets no import, is told why, and passes its tests: %s', (name) => {
    const isOwn = ({ file }) => file.startsWith(name);
    const cause = expect.stringContaining(PACKAGES[name].cause);
    expect(results.reports.filter(isOwn)).toMatchObject([{ message: cause }]);
    expect(results.migration.left.filter(isOwn)).toMatchObject([{ reason: cause }]);
    expect(readFile(folder, `${name}/src/index.ts`)).toBe(SOURCE);
    test(name);
  });
});

describe('with allowEsmImports', () => {
  beforeAll(() => {
    writeFiles(folder, configWith({ typefest: { allowEsmImports: true } }));
    runEslint(folder, ['--fix', '.']);
  });

  it.each(names.filter((name) => name !== 'second-tsconfig'))(
    'it gets the import, which fails until the cure is made: %s',
    (name) => {
      expect(() => test(name)).toThrow('ts-extras');
      writeFiles(path.join(folder, name), PACKAGES[name].cure);
      test(name);
    },
  );

  it('a file gets no import that a second tsconfig refuses, until the cure is made', () => {
    const name = 'second-tsconfig';
    expect(readFile(folder, `${name}/src/index.ts`)).toBe(SOURCE);
    writeFiles(path.join(folder, name), PACKAGES[name].cure);
    runEslint(folder, ['--fix', name]);
    expect(readFile(folder, `${name}/src/index.ts`)).toContain('ts-extras');
    test(name);
  });
});
