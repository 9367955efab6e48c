import { beforeAll, expect, it } from 'vitest';
import { createProject } from '../../support/project.js';
import { ARRAY_FIRST, HARMLESS, reportOf, UNPROVEN } from '../support.js';

let report;
const filesOf = (list) => report[list].map(({ file }) => file);

beforeAll(async () => {
  const folder = createProject(
    {
      'App.vue': `<script setup lang="ts">\nimport { first } from '@/aliased';\nimport './mixed.js';\n</script>\n`,
      'Outer.vue': '<script lang="ts" src="./script.ts"></script>\n',
      'Page.astro': "---\nimport { name } from './barrel.js';\n---\n",
      'routes/+page.svelte': "{#await import('../lazy.js')}{/await}\n",
      'routes/+page.ts': UNPROVEN,
      'auto-imports.d.ts': "declare const first: typeof import('./automatic.js').first;\n",
      'barrel.ts': "import { first } from './behind.js';\nexport const name = first([]);\n",
      'mixed.ts': `${HARMLESS}export const size = (names: string[]) => [names[0]].length;\n`,
      ...Object.fromEntries(
        ['lib/aliased', 'script', 'lazy', 'automatic', 'behind', 'unreached'].map((name) => [`${name}.ts`, UNPROVEN]),
      ),
    },
    { paths: { '@/*': ['./lib/*'] } },
  );
  report = await reportOf(folder, ARRAY_FIRST);
});

it('leaves a change to an export that a component can reach, in any way', () => {
  expect(filesOf('left')).toEqual([
    'automatic.ts',
    'behind.ts',
    'lazy.ts',
    'lib/aliased.ts',
    'routes/+page.ts',
    'script.ts',
  ]);
  expect(report.left[0]).toMatchObject({ cause: 'not-checked', reason: expect.stringMatching(/of first.*component/) });
});

it('applies what leaves those exports as they are, and what no component reaches', () => {
  expect(filesOf('applied')).toEqual(['mixed.ts', 'mixed.ts', 'unreached.ts']);
});
