import { ESLint } from 'eslint';
import { expect, it } from 'vitest';
import plugin from '../src/index.js';
import { createProject, plainParser } from './support/project.js';

const TYPED = 'export const last = (names: string[]): string | undefined => names.at(-1);\n';
const UNTYPED = 'export type List = readonly unknown[];\n';

async function rulesByFile(folder, config) {
  const results = await new ESLint({ cwd: folder, overrideConfigFile: true, baseConfig: config }).lintFiles('.');
  return Object.fromEntries(
    results.map(({ filePath, messages }) => [
      filePath.slice(folder.length + 1),
      messages.map(({ ruleId, message }) => ruleId?.replace(/.*prefer-/, '') ?? message),
    ]),
  );
}

it('gives types where a tsconfig does, and no parsing error elsewhere', async () => {
  const folder = createProject({
    'tsconfig.json':
      '{ "compilerOptions": { "module": "preserve", "lib": ["es2023"], "types": [] }, "include": ["src"] }',
    'src/main.ts': TYPED,
    'src/Unparsed.vue': '<template />',
    'vitest.config.ts': UNTYPED,
    'lib/main.d.ts': UNTYPED,
    'dist/main.d.ts': UNTYPED,
  });
  expect(await rulesByFile(folder, plugin.adapt(plugin.configs.all))).toEqual({
    'globals.d.ts': [],
    'lib/main.d.ts': [],
    'src/main.ts': ['ts-extras-array-at'],
    'vitest.config.ts': ['type-fest-unknown-array'],
  });
});

it('keeps to `project` where the config has it', async () => {
  const folder = createProject({ 'main.ts': TYPED });
  const own = { languageOptions: { parserOptions: { project: true, tsconfigRootDir: folder } } };
  expect((await rulesByFile(folder, [own, ...plugin.adapt(plugin.configs.all)]))['main.ts']).toEqual([
    'ts-extras-array-at',
  ]);
});

it.each(['App.vue', 'App.svelte', 'store.svelte.ts'])('adds its rules to %s and keeps its parser', async (name) => {
  const own = { files: [name], languageOptions: { parser: plainParser } };
  const eslint = new ESLint({ overrideConfigFile: true, baseConfig: [own, ...plugin.adapt(plugin.configs.gains)] });
  const { languageOptions, rules, settings } = await eslint.calculateConfigForFile(name);
  expect(languageOptions.parser).toBe(plainParser);
  expect(Object.keys(rules)).toEqual(Object.keys(plugin.configs.gains.rules));
  expect(settings).toEqual(plugin.configs.gains.settings);
});

it('says what it takes', () => {
  expect(() => plugin.adapt('gains')).toThrow('typefest.adapt(typefest.configs.gains)');
});
