import fs from 'node:fs';
import { expect, it } from 'vitest';

const folder = new URL('../../../src/patterns/shapes/', import.meta.url);
const importsOf = (name) =>
  Array.from(fs.readFileSync(new URL(name, folder), 'utf8').matchAll(/from '\.\/(.+)\.js'/g), ([, to]) => `${to}.ts`);

it('has no files that import each other in a circle', () => {
  const inCircle = fs.readdirSync(folder).filter((name) => {
    const reached = new Set(importsOf(name));
    for (const other of reached) for (const next of importsOf(other)) reached.add(next);
    return reached.has(name);
  });
  expect(importsOf('index.ts')).not.toEqual([]);
  expect(inCircle).toEqual([]);
});
