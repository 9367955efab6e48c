import { expect, it } from 'vitest';
import plugin from '../../src/index.js';
import {
  compilerOutput,
  installPackage,
  readFile,
  runTool,
  tsconfig,
  USUAL_VERSIONS,
} from '../support/installed-package.js';

const SOURCE = `export type List = readonly unknown[];
// oxlint-disable-next-line typefest/prefer-type-fest-unknown-set
export type Kept = ReadonlySet<unknown>;
export type Flag = string | string[];
export const value = { b: ['y', 'x'], a: [1].at(0) };
`;

it("runs every rule under oxlint's JavaScript plugins, and fixes what needs no types", () => {
  const config = {
    jsPlugins: [{ name: 'typefest', specifier: 'eslint-plugin-typefest-safe' }],
    categories: { correctness: 'off' },
    rules: { ...plugin.configs.all.rules, ...plugin.configs.sorting.rules },
  };
  const files = {
    '.oxlintrc.json': JSON.stringify(config),
    'tsconfig.json': tsconfig(),
    'src/main.ts': SOURCE,
    'src/second.ts': SOURCE,
  };
  const folder = installPackage({ ...USUAL_VERSIONS, oxlint: '1' }, { files });
  const lint = (...args) => runTool(folder, 'oxlint', [...args, 'src']);
  expect(lint().stdout).toContain('prefer-type-fest-unknown-array');

  // oxlint makes one fix pass a run.
  for (let runs = 0; runs < 5; runs++) lint('--fix');
  const { status, stdout, stderr } = lint();
  expect(status, stdout + stderr).toBe(0);
  for (const name of ['src/main.ts', 'src/second.ts']) {
    expect(readFile(folder, name)).toMatch(
      /= UnknownArray;[^]*= ReadonlySet<unknown>;[^]*= Arrayable<string>;[^]*a: arrayAt\(\[1\], 0\), b: \['x', 'y'\]/,
    );
  }
  expect(compilerOutput(folder)).toBe('');
});
