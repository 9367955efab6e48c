import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { codeBlocks } from '../support/doc-examples.js';
import { packedTarball, readFile, runEslint } from '../support/installed-package.js';
import { repositoryRoot, temporaryFolder, writeFiles } from '../support/project.js';
import { editFile, fixAndMigrate, initialise, shell, STOCK } from '../support/user-steps.js';

/** The line of a page's shell blocks that holds this text. */
function lineIn(page, text) {
  const lines = codeBlocks(readFile(repositoryRoot, page)).flatMap(({ code }) => code.split('\n'));
  return lines.find((line) => line.includes(text)).replace(/\S+\.tgz/, packedTarball());
}

/** A project from its makers' generator, which must write it into `app`. */
function generate(command) {
  const outer = temporaryFolder('template-');
  shell(`npx --yes ${command}`, outer);
  return path.join(outer, 'app');
}

function setUp(folder, files) {
  writeFiles(folder, files);
  shell(lineIn('README.md', '.tgz'), folder);
  return initialise(folder);
}

const compilerOf = (folder) => shell('node_modules/.bin/tsc --version', folder);

describe('after --init, eslint --fix and typefest-migrate', { timeout: 900_000 }, () => {
  it('Vite with React builds, and keeps TypeScript 7', () => {
    const folder = generate('create-vite@9.4.1 app --template react-ts --no-interactive');
    editFile(folder, 'src/main.tsx', (text) => `import { newest } from './stock.ts'\n${text}console.log(newest([]))\n`);
    expect(setUp(folder, { 'src/stock.ts': STOCK })).toContain('Wrote eslint.config.js');
    fixAndMigrate(folder);
    expect(readFile(folder, 'src/stock.ts')).toMatch(/= UnknownRecord;[^]*= objectKeys\(stock\);[^]*arrayAt/);
    shell('npm run build && npm run lint', folder);
    expect(compilerOf(folder)).toMatch(/^Version 7/);
    expect(runEslint(folder, ['.'])).toEqual([]);
  });

  it('Vite with Vue passes vue-tsc and builds', () => {
    const folder = generate('create-vite@9.4.1 app --template vue-ts --no-interactive');
    const component = `<script setup lang="ts">
import { labels, products } from './stock'

const props = defineProps<{ product: string }>()
const last = products.at(-1)
</script>

<template>
  <p>{{ labels[props.product] }} {{ last }}</p>
</template>
`;
    setUp(folder, { 'src/stock.ts': STOCK, 'src/Label.vue': component });
    const { migration } = fixAndMigrate(folder);
    expect(readFile(folder, 'src/Label.vue')).toContain('arrayAt(products, -1)');
    expect(migration.left).toContainEqual(
      expect.objectContaining({ rule: 'prefer-ts-extras-object-from-entries', cause: 'not-checked' }),
    );
    shell('npm run build', folder);
  });

  it('SvelteKit passes svelte-check, its linters and its tests, and builds', () => {
    const folder = generate(
      'sv@0.17.1 create app --template minimal --types ts --add eslint prettier vitest=usages:unit --no-install',
    );
    const page = `<script lang="ts">
\timport { labels, products } from '$lib/stock';

\tconst product: string = products.at(-1) ?? '';
</script>

<p>{labels[product]}</p>
`;
    const files = { 'src/lib/stock.ts': STOCK.replace('  return', '\treturn'), 'src/routes/+page.svelte': page };
    expect(setUp(folder, files)).toContain('Added all to eslint.config.js');
    shell('npm run prepare', folder);
    const { migration } = fixAndMigrate(folder);
    expect(readFile(folder, 'src/routes/+page.svelte')).toContain('arrayAt(products, -1)');
    expect(migration.left).toContainEqual(
      expect.objectContaining({ rule: 'prefer-ts-extras-object-from-entries', cause: 'not-checked' }),
    );
    shell('npm run check && npx prettier --check src && npm test && npm run build', folder);
  });

  it('Next.js passes its Jest tests and builds, and so it does with the cure', () => {
    const folder = generate(
      'create-next-app@16.4.3 app --ts --eslint --app --empty --no-tailwind --no-agents-md --no-agent-feedback ' +
        '--disable-git --skip-install --use-npm --yes',
    );
    shell('npm pkg set scripts.test=jest devDependencies.jest=30 devDependencies.@types/jest=30', folder);
    const advice = setUp(folder, {
      'app/stock.ts': STOCK,
      'app/stock.test.ts':
        "import { newest } from './stock';\n\nit('is the last', () => expect(newest(['a', 'b'])).toBe('b'));\n",
      'jest.config.mjs': "import nextJest from 'next/jest.js';\n\nexport default nextJest({ dir: './' })({});\n",
    });
    expect(advice).toContain('Jest loads this code as CommonJS');
    shell('npm install ts-extras', folder);
    const { reports } = fixAndMigrate(folder);
    expect(reports.map(({ message }) => message)).toContainEqual(expect.stringContaining('allowEsmImports'));
    expect(readFile(folder, 'app/stock.ts')).toMatch(/= UnknownRecord;[^]*orders\.at\(-1\)/);
    shell('npm test', folder);

    editFile(folder, 'next.config.ts', (text) => text.replace('= {', "= {\n  transpilePackages: ['ts-extras'],"));
    editFile(folder, 'eslint.config.mjs', (text) =>
      text.replace('...typefest', '{ settings: { typefest: { allowEsmImports: true } } },\n  $&'),
    );
    runEslint(folder, ['--fix', 'app']);
    expect(readFile(folder, 'app/stock.ts')).toContain('arrayAt(orders, -1)');
    shell('npm test && npm run build', folder);
  });

  it('NestJS keeps TypeScript 5, gets no report that it cannot fix, passes its tests and builds', () => {
    const folder = generate('@nestjs/cli@11.0.24 new app --skip-install --skip-git --strict --package-manager npm');
    editFile(folder, 'src/app.service.ts', (text) =>
      text.replace('\n', "\nimport { newest } from './stock';\n").replace(/return (.*);/, "return newest([$1]) ?? '';"),
    );
    expect(setUp(folder, { 'src/stock.ts': STOCK })).not.toContain('ts-extras');
    fixAndMigrate(folder);
    expect(readFile(folder, 'src/stock.ts')).toMatch(/= UnknownRecord;[^]*orders\.at\(-1\)/);
    shell('npm test && npm run build', folder);
    expect(compilerOf(folder)).toMatch(/^Version 5/);
    expect(runEslint(folder, ['.']).filter(({ severity }) => severity === 2)).toEqual([]);
  });
});
