import { describe, expect, it } from 'vitest';
import { outcomes } from '../outcome.js';

const KEYS = '{ b: 1, a: 2 }';
const manifest = (...names) =>
  JSON.stringify({ devDependencies: Object.fromEntries(names.map((name) => [name, '*'])) });

describe('a configuration file', () => {
  const HELD = ['the tool that loads this configuration may read the order'];
  const files = {
    'package.json': manifest('webpack', 'grunt'),
    'vite.config.js': "import shared from './tools/shared.js';\nexport default { entry: './src/main.js', shared };",
  };
  const inFile = (fileName) => outcomes('sort-keys', `export default ${KEYS};`, { fileName, files, types: false });

  it.each([
    'unheard-of.config.mjs',
    'karma.conf.js',
    'apps/web/webpack.config.prod.ts',
    '.postcssrc.cjs',
    '.storybook/main.ts',
    'config/plugins.js',
    'webpack.prod.js',
    'Gruntfile.js',
    'tools/shared.js',
  ])('is recognised in %s', (fileName) => {
    expect(inFile(fileName)).toEqual(HELD);
  });

  it.each(['src/main.js', 'src/config.ts', 'src/webpack.js', 'profile.js'])('is not seen in %s', (fileName) => {
    expect(inFile(fileName)).toEqual(['fixed']);
  });

  it('is any file of a package of shared configuration', () => {
    const setup = {
      fileName: 'index.js',
      files: { 'package.json': '{ "name": "@acme/tailwind-config" }' },
      types: false,
    };
    expect(outcomes('sort-keys', `export default ${KEYS};`, setup)).toEqual(HELD);
  });

  describe.each([false, true])('with types: %s', (types) => {
    const inConfig = (code) => outcomes('sort-keys', code, { fileName: 'tool.config.ts', types });

    it.each([
      `export const plugins = ${KEYS};`,
      `module.exports = { plugins: ${KEYS} };`,
      `exports.plugins = ${KEYS};`,
      `export = ${KEYS};`,
      `const steps = ${KEYS}; export default () => [{ steps: { ...steps } }];`,
      `import { define } from 'tool'; export default define({ steps: ${KEYS} });`,
      `const config = { css: { post: { steps: () => (${KEYS}) } } }; export default config;`,
      `export default (config) => { config.steps = ${KEYS}; };`,
      `const steps: { a: number; b: number } = ${KEYS}; export default { steps };`,
    ])('keeps the order in %s', (code) => {
      expect(inConfig(code)).toEqual(HELD);
    });

    it.each([
      `const ports = ${KEYS}; export default { port: ports.a };`,
      `export default {\n// keep-sorted\nsteps: ${KEYS} };`,
    ])('sorts %s', (code) => {
      expect(inConfig(code)).toEqual(['fixed']);
    });
  });

  it("sorts the options that the tool's types name, and not its tables", () => {
    const tool = `export interface Options { a?: number; b?: number }
export function define(config: { server?: Partial<Options>; steps?: Options & Record<string, number> }): unknown;
export function keep<Config>(config: Config): Config;`;
    const code = `import { define, keep } from './tool';
export default [define({ server: ${KEYS}, steps: ${KEYS} }), keep(${KEYS})];`;
    const setup = { fileName: 'tool.config.ts', files: { 'tool.d.ts': tool } };
    expect(outcomes('sort-keys', code, setup)).toEqual(['fixed', ...HELD, ...HELD]);
  });

  it('keeps the order of an array under a named export', () => {
    expect(outcomes('sort-array', "export const steps = ['b', 'a'];", { fileName: 'tool.config.js' })).toEqual([
      '`export steps` on line 1 may depend on the order',
    ]);
  });
});

describe.each([false, true])('a module beside components, with types: %s', (types) => {
  const HELD = ['a template can read it, and may depend on the order'];
  const files = {
    'package.json': manifest('vue'),
    'List.vue': '<template><p v-for="column in columns" /></template>',
  };

  it.each([
    ['sort-keys', `export const columns = ${KEYS};`, HELD],
    ['sort-array', "export const columns = ['b', 'a'];", HELD],
    ['sort-keys', `import { ref } from 'vue'; export const state = ref(${KEYS});`, HELD],
    ['sort-keys', `export const columns = make(); export function reset() { columns.value = ${KEYS}; }`, HELD],
    ['sort-keys', `export const limits = ${KEYS};`, ['fixed']],
    ['sort-keys', `export const columns = () => fetch('/', ${KEYS});`, ['fixed']],
  ])('under %s: %s', (rule, code, expected) => {
    expect(outcomes(rule, code, { files, types })).toEqual(expected);
  });
});
