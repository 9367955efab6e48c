import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import plugin from '../../src/index.js';
import {
  eslintConfig,
  installPackage,
  mustRun,
  readFile,
  runEslint,
  runTool,
  tsconfig,
} from '../support/installed-package.js';
import { writeFiles } from '../support/project.js';

let folder;
beforeAll(() => {
  folder = installPackage({
    eslint: '10',
    typescript: '6.0',
    'typescript-eslint': '8',
    oxlint: '1',
    vite: '7',
    tailwindcss: '3',
    'eslint-plugin-vue': '10',
    svelte: '5',
    'eslint-plugin-svelte': '3',
  });
});

describe('a Vite project', () => {
  const PROJECT = {
    'tsconfig.json': tsconfig({ module: 'preserve', allowJs: true }, ['src', '*.ts', '*.js']),
    'index.html': '<p class="p-1 sm:p-2 lg:p-4"></p><script type="module" src="/src/main.ts"></script>',
    'vite.config.ts': `import { defineConfig } from 'vite';
import { alias } from './aliases.js';

export default defineConfig({
  resolve: { extensions: ['.ts', '.mjs'], alias },
  build: { minify: false, emptyOutDir: true },
});
`,
    'aliases.js': "export const alias = { '#app/icons': '/src/art', '#app': '/src' };\n",
    'postcss.config.js': "export default { plugins: { 'tailwindcss/nesting': {}, tailwindcss: {} } };\n",
    'tailwind.config.js': `export default {
  theme: { screens: { sm: '40em', lg: '900px' } },
  content: ['./index.html'],
};
`,
    'src/style.css': '@tailwind utilities;\n.card { .title { @apply p-1; } }\n',
    'src/art/home.ts': "export default 'the icon';\n",
    'src/icons/home.ts': "export default 'the wrong folder';\n",
    'src/name.ts': "export default 'the name';\n",
    'src/name.mjs': "export default 'the wrong extension';\n",
    'src/main.ts':
      "import './style.css';\nimport icon from '#app/icons/home';\nimport name from '#app/name';\nconsole.log(icon, name);\n",
    'src/unused.ts': 'export const limits = { retries: 3, delay: 5 };\n',
  };

  function build() {
    mustRun(path.join(folder, 'node_modules/.bin/vite'), ['build'], folder);
    return fs.readdirSync(path.join(folder, 'dist/assets')).map((name) => readFile(folder, `dist/assets/${name}`));
  }

  it.each([false, true])('builds the same after --fix on all of its files, with types: %s', (hasTypes) => {
    const parsing = `{ files: ['**/*.{js,ts}'], languageOptions: { parser, parserOptions: { projectService: ${hasTypes} } } }`;
    const list = `[{ ignores: ['dist', 'components'] }, typefest.configs.sorting, ${parsing}]`;
    writeFiles(folder, {
      ...PROJECT,
      'eslint.config.js': eslintConfig(list, "import { parser } from 'typescript-eslint';"),
    });
    const before = build();
    expect(before.join('')).toMatch(/the icon[^]*the name/);
    expect(before.join('')).toMatch(/\.card \.title[^]*40em[^]*900px/);

    const left = runEslint(folder, ['--fix', '.']);
    expect(build()).toEqual(before);
    expect(readFile(folder, 'src/unused.ts')).toContain('{ delay: 5, retries: 3 }');
    expect(readFile(folder, 'vite.config.ts').includes('{ emptyOutDir: true, minify: false }')).toBe(hasTypes);
    expect(left.map(({ file }) => file)).toEqual(
      expect.arrayContaining(['aliases.js', 'postcss.config.js', 'tailwind.config.js', 'vite.config.ts']),
    );
    expect(left.filter(({ suggestions }) => suggestions?.length !== 1)).toEqual([]);
  });
});

describe('components', () => {
  const SORTED = '«{ b: 1, a: 2 }|{ a: 2, b: 1 }»';
  const COMPONENTS = {
    'Setup.vue': `<template><p v-for="(_, key) in columns" :key="key">{{ tabs }}{{ state }}{{ rows }}{{ copy }}</p></template>
<script>
const shared = { b: 1, a: 2 };
</script>
<script setup>
import { ref } from 'vue';
import { clone } from './clone.js';
const columns = { b: 1, a: 2 };
const tabs = ['b', 'a'];
const state = ref({ b: 1, a: 2 });
const rows = [shared];
const copy = clone({ b: 1, a: 2 });
const limits = ${SORTED};
function reset() {
  state.value = { b: limits.a, a: 2 };
  fetch('/', ${SORTED});
}
reset();
</script>
`,
    'Options.vue': `<template><p v-for="(_, key) in columns" :key="key" /></template>
<script>
export default { data: () => ({ columns: { b: 1, a: 2 } }) };
</script>
`,
    'List.svelte': `<script>
  import { store } from './store.js';
  export let columns = { b: 1, a: 2 };
  const tabs = ['b', 'a'];
  const roles = «['b', 'a']|['a', 'b']»;
  $: derived = { b: roles.length, a: 2 };
  store.set({ b: 1, a: 2 });
</script>
{#each tabs as tab}<Table {tab} {columns} {derived} rows={$store} heads={{ b: 1, a: 2 }} />{/each}
`,
  };
  const { rules } = plugin.configs.sorting;
  const CONFIGS = {
    'eslint.config.js': eslintConfig(
      `[...vue.configs['flat/base'], ...svelte.configs.base, { plugins: { typefest }, rules: ${JSON.stringify(rules)} }]`,
      "import vue from 'eslint-plugin-vue';\nimport svelte from 'eslint-plugin-svelte';",
    ),
    '.oxlintrc.json': JSON.stringify({
      jsPlugins: [{ name: 'typefest', specifier: 'eslint-plugin-typefest-safe' }],
      categories: { correctness: 'off' },
      rules,
    }),
  };
  // «old|new» is a change.
  const versions = (side) =>
    Object.entries(COMPONENTS).map(([name, text]) => [`components/${name}`, text.replaceAll(/«(.*?)\|(.*?)»/g, side)]);

  it.each(['eslint', 'oxlint'])('keep the order of what their templates can read under %s', (linter) => {
    writeFiles(folder, { ...CONFIGS, ...Object.fromEntries(versions('$1')) });
    expect(runTool(folder, linter, ['--fix', 'components']).stdout).toContain('a template can read it');
    for (const [name, text] of versions('$2')) expect(readFile(folder, name)).toBe(text);
  });
});
