import { beforeAll, describe, expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { codeBlocks } from '../support/doc-examples.js';
import {
  compilerOutput,
  eslintConfig,
  installPackage,
  readFile,
  runEslint,
  runTool,
  tsconfig,
  USUAL_VERSIONS,
} from '../support/installed-package.js';
import { repositoryRoot, writeFiles } from '../support/project.js';

const UNTYPED = `export type List = readonly unknown[];
// oxlint-disable-next-line typefest/prefer-type-fest-unknown-set
export type Kept = ReadonlySet<unknown>;
export type Flag = string | string[];
export const value = { b: ['y', 'x'], a: [1].at(0) };
`;

/** oxlint makes one fix pass a run. */
function fixWithOxlint(folder) {
  for (let runs = 0; runs < 5; runs++) runTool(folder, 'oxlint', ['--fix', 'src']);
}

it('runs every rule beside TypeScript 6, and fixes what needs no types', () => {
  const config = {
    jsPlugins: [{ name: 'typefest', specifier: 'eslint-plugin-typefest-safe' }],
    categories: { correctness: 'off' },
    rules: { ...plugin.configs.all.rules, ...plugin.configs.sorting.rules },
  };
  const files = {
    '.oxlintrc.json': JSON.stringify(config),
    'tsconfig.json': tsconfig(),
    'src/main.ts': UNTYPED,
    'src/second.ts': UNTYPED,
  };
  const folder = installPackage({ ...USUAL_VERSIONS, oxlint: '1' }, { files });
  expect(runTool(folder, 'oxlint', ['src']).stdout).toContain('prefer-type-fest-unknown-array');

  fixWithOxlint(folder);
  const { status, stdout, stderr } = runTool(folder, 'oxlint', ['src']);
  expect(status, stdout + stderr).toBe(0);
  for (const name of ['src/main.ts', 'src/second.ts']) {
    expect(readFile(folder, name)).toMatch(
      /= UnknownArray;[^]*= ReadonlySet<unknown>;[^]*= Arrayable<string>;[^]*a: arrayAt\(\[1\], 0\), b: \['x', 'y'\]/,
    );
  }
  expect(compilerOutput(folder)).toBe('');
});

const TYPED = {
  'src/data.ts': `/** @pattern ^#[0-9a-f]{6}$ */
export type Hex = string;
export const names = ['é😀'];
export const stock = { apples: 1, pears: 2 };
export const steps = { second: 2, first: 1 };
export const flags = { verbose: true, quiet: false };
`,
  'src/main.ts': `\uFEFFimport { flags, names, steps, stock, type Hex } from './data.js';

export const color: [string, Hex] = ['😀', '#FF00AA'];
export const maybe = (): string | undefined => names[0];
export const surely = (): string => names[0];
export const fruit = (): number[] => (Object.keys(stock) as (keyof typeof stock)[]).map((key) => stock[key]);
export const isQuiet = flags.quiet;
export function run(): void {
  for (const step in steps) globalThis.String(step);
}
`,
  'src/view.tsx': "import { names } from './data.js';\n\nexport const last = (): unknown => names.at(-1);\n",
  'src/built.js': 'export const table = { b: 1, a: 2 };\n',
};

describe('beside TypeScript 7', () => {
  let folder;
  beforeAll(() => {
    const files = { 'tsconfig.json': tsconfig({ jsx: 'preserve' }) };
    folder = installPackage({ ...USUAL_VERSIONS, typescript: '7', oxlint: '1' }, { files });
  });

  /** Both linters get the presets, oxlint in the way that the docs show. */
  function usePresets(...names) {
    const blocks = codeBlocks(readFile(repositoryRoot, 'docs/engines.md'));
    const config = JSON.parse(blocks.find(({ code }) => code.includes('"extends"')).code);
    const pathOf = (name) => config.extends[0].replace(/\w+(?=\.json$)/, name.replace('/', '-'));
    writeFiles(folder, {
      ...TYPED,
      '.oxlintrc.json': JSON.stringify({ extends: names.map(pathOf), categories: { correctness: 'off' } }),
      'eslint.config.js': eslintConfig(`[${names.map((name) => `typefest.configs['${name}']`).join()}]`),
    });
  }

  function oxlintReports() {
    const { diagnostics } = JSON.parse(runTool(folder, 'oxlint', ['--format', 'json', 'src']).stdout);
    return diagnostics
      .map(({ filename, labels, code, message }) => `${filename}:${labels[0]?.span.line} ${code} ${message}`)
      .sort();
  }

  const eslintReports = () =>
    runEslint(folder, ['src'])
      .map(({ file, line, ruleId, message }) => `${file}:${line} ${ruleId.replace('/', '(')}) ${message}`)
      .sort();

  it.each(Object.keys(plugin.configs))('reports as ESLint does with the ready config %s', (name) => {
    usePresets(name);
    // No format of oxlint carries a fix, so unasked its reports lack the compiler's reasons.
    const config = { ...JSON.parse(readFile(folder, '.oxlintrc.json')), settings: { typefest: { host: 'api' } } };
    writeFiles(folder, {
      '.oxlintrc.json': JSON.stringify(config),
      'src/types.ts':
        "import type { Opaque } from 'type-fest';\n\nexport type Id = Opaque<string, 'Id'>;\n" +
        'export const some = (list: (Id | undefined)[]): Id[] => list.filter((id): id is Id => id !== undefined);\n' +
        'export const size = (text: string): number => text!.length;\n',
    });
    const reports = eslintReports();
    expect(reports).not.toEqual([]);
    expect(oxlintReports()).toEqual(reports);
  });

  it('lets a setting of its own undo that of gains', () => {
    usePresets('gains');
    const [config, gains] = [JSON.parse(readFile(folder, '.oxlintrc.json')), oxlintReports()];
    writeFiles(folder, {
      '.oxlintrc.json': JSON.stringify({ ...config, settings: { typefest: { onlyGains: false } } }),
    });
    expect(oxlintReports().length).toBeGreaterThan(gains.length);
  });

  it('fixes as ESLint does, with types from other files and the judge', () => {
    const sources = () => Object.keys(TYPED).map((name) => readFile(folder, name));
    usePresets('all', 'sorting');
    runEslint(folder, ['--fix', 'src']);
    const fixed = sources();
    expect(fixed.join('')).toMatch(
      /second: 2, first: 1[^]*quiet: false, verbose[^]*'#ff00aa'[^]*arrayFirst\(names\)[^]*names\[0\][^]*objectKeys\(stock\)\.map[^]*arrayAt/,
    );
    usePresets('all', 'sorting');
    fixWithOxlint(folder);
    expect(sources()).toEqual(fixed);
    expect(compilerOutput(folder)).toBe('');
  });
});
