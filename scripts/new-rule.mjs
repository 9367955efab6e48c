import { writeFileSync } from 'node:fs';

const [name, id] = process.argv.slice(2);
if (!/^[a-z]+(?:-[a-z]+)*$/.test(name ?? '') || !/^R\d{3}$/.test(id ?? '')) {
  console.error('Usage: npm run new-rule -- RULE-NAME Rnnn');
  process.exit(2);
}

const fence = (info, body = '') => `\`\`\`${info}\n${body}\`\`\``;
const files = {
  [`src/rules/${name}.ts`]: `import { createRewriteRule } from '../fixes/rewrite-rule.js';

export default createRewriteRule({
  name: '${name}',
  id: '${id}',
  description: '',
  gain: '',
  tier: 'all',
  visit: (file, report) => ({}),
});
`,
  [`tests/rules/${name}.test.ts`]: `import rule from '../../src/rules/${name}.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, { valid: [], fixed: ['«old → new»'], suggested: [] });
`,
  [`docs/rules/${name}.md`]: `${[
    `# ${name}`,
    '<!-- end auto-generated rule header -->',
    `Rule catalog ID: ${id}\n([what is this?](README.md#catalog-ids))`,
    '## What it reports',
    '## Why',
    '## Gain',
    '## Examples',
    'Incorrect:',
    fence('ts incorrect'),
    'Correct:',
    fence('ts correct'),
    '## Fixes',
    '## Usage',
    fence(
      'js config',
      `import typefest from 'eslint-plugin-typefest-safe';

export default [typefest.configs.recommended, { rules: { 'typefest/${name}': 'error' } }];
`,
    ),
    '## When not to use it',
  ].join('\n\n')}\n`,
};

for (const [path, text] of Object.entries(files)) writeFileSync(path, text, { flag: 'wx' });
console.log(`Fill in these files, then run \`npm run generate\`:\n${Object.keys(files).join('\n')}`);
