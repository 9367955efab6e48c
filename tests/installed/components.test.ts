import { createRequire } from 'node:module';
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { codeBlocks } from '../support/doc-examples.js';
import { installPackage, readFile, runEslint, tsconfig, USUAL_VERSIONS } from '../support/installed-package.js';
import { repositoryRoot, writeFiles } from '../support/project.js';

const AT = "import { arrayAt } from 'ts-extras';";
const LIST = "import type { UnknownArray } from 'type-fest';";
const HEX = '/** @pattern ^#[0-9a-f]{3}$ */ type Hex = string;';

const COMPONENTS = {
  'Setup.vue': `<template><p>{{ last }}</p></template>
<script lang="ts">
export const name = 'Setup';
</script>
<script setup lang="ts">
«${AT}\n\n»const last = «[1].at(-1)|arrayAt([1], -1)»;
</script>
`,
  'Both.vue': `<script lang="ts">
«${LIST}\n\n»export type List = «readonly unknown[]|UnknownArray»;
</script>
<script setup lang="ts">
  import { ref } from 'vue';«\n  ${AT}»
  const list = ref<«readonly unknown[]|UnknownArray»>([«[1].at(0)|arrayAt([1], 0)»]);
</script>
`,
  'Props.vue': `<script setup lang="ts">
interface Props { rows: readonly unknown[] }
defineProps<Props>();
</script>
`,
  'Instance.svelte': `<script module lang="ts">
  «${LIST}\n\n  »export type List = «readonly unknown[]|UnknownArray»;
</script>
<script lang="ts">
  «${AT}\n\n  »const sizes = [1];
</script>
<p>{«sizes.at(0)|arrayAt(sizes, 0)»}</p>
`,
  'Colors.vue': `<script setup lang="ts">
${HEX}
const ink: Hex = '«#ABC|#abc»';
</script>
`,
  'Colors.svelte': `<script lang="ts">
  ${HEX}
  let ink: Hex = '«#AAA|#aaa»';
</script>
<button onclick={() => (ink = '«#BBB|#bbb»')}>{ink}</button>
`,
  'Markup.svelte': '<p>{[1].at(0)}</p>\n',
};

const REACTIVE = `<script setup lang="ts">
import { reactive, ref } from 'vue';
${HEX}
const ink = ref<Hex>('«#CCC|#ccc»');
ink.value = '«#DDD|#ddd»';
reactive<{ ink: Hex }>({ ink: '#abc' }).ink = '«#DEF|#def»';
</script>
`;

// «old|new» is a change, and «new» an insertion.
const before = (text) => text.replaceAll(/«(?:([^|»]*)\|)?[^»]*»/g, '$1');
const after = (text) => text.replaceAll(/«(?:[^|»]*\|)?([^»]*)»/g, '$1');

const guide = codeBlocks(readFile(repositoryRoot, 'docs/configuration.md'));

let folder;
beforeAll(() => {
  folder = installPackage({
    ...USUAL_VERSIONS,
    vue: '3',
    'eslint-plugin-vue': '10',
    svelte: '5',
    'eslint-plugin-svelte': '3',
  });
});

describe.each([false, true])("with the guide's configs, and types: %s", (hasTypes) => {
  let left;
  beforeAll(() => {
    const sources = Object.entries(COMPONENTS).map(([name, text]) => [`src/${name}`, before(text)]);
    writeFiles(folder, {
      'tsconfig.json': tsconfig({ module: 'preserve', jsx: 'react-jsx' }),
      'src/Reactive.vue': before(REACTIVE),
      ...Object.fromEntries(sources),
    });
    left = ['svelte', 'vue'].flatMap((framework) => {
      const { code } = guide.find((block) => block.code.includes(`eslint-plugin-${framework}`));
      const withoutTypes = '{ languageOptions: { parserOptions: { projectService: false } } }';
      const config = code.replace('configs.gains)', `configs.all)${hasTypes ? '' : `, ${withoutTypes}`}`);
      writeFiles(folder, { 'eslint.config.js': config });
      return runEslint(folder, ['--fix', '.']).filter(({ ruleId }) => !ruleId?.startsWith(`${framework}/`));
    });
  });

  it.each(Object.entries(COMPONENTS))(
    'fixes %s, with imports in the right block, and it still compiles',
    (name, text) => {
      const output = readFile(folder, `src/${name}`);
      expect(output).toBe(after(text));
      const require = createRequire(path.join(folder, 'package.json'));
      const vue = require('vue/compiler-sfc');
      const compile = name.endsWith('.vue')
        ? () => vue.compileScript(vue.parse(output).descriptor, { id: name })
        : () => require('svelte/compiler').compile(output, {});
      expect(compile).not.toThrow();
    },
  );

  it('follows a tag through ref and reactive where it has their types', () => {
    expect(readFile(folder, 'src/Reactive.vue')).toBe(hasTypes ? after(REACTIVE) : before(REACTIVE));
  });

  it('says why the rest is left', () => {
    expect(left.map(({ message }) => message)).toEqual([
      expect.stringContaining('no script'),
      expect.stringContaining('Vue derives'),
    ]);
  });
});
