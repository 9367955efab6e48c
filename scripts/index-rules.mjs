import { readdirSync, writeFileSync } from 'node:fs';

const folder = new URL('../src/rules/', import.meta.url);
const names = readdirSync(folder)
  .map((file) => file.replace(/\.ts$/, ''))
  .filter((name) => name !== 'index')
  .sort();
const camelCase = (name) => name.replaceAll(/-(.)/g, (_, letter) => letter.toUpperCase());

writeFileSync(
  new URL('index.ts', folder),
  [
    '// Written by `npm run generate`.',
    ...names.map((name) => `export { default as ${camelCase(name)} } from './${name}.js';`),
    '',
  ].join('\n'),
);
