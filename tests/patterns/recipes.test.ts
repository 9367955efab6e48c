import fs from 'node:fs';
import { expect, it } from 'vitest';
import { codeBlocks } from '../support/doc-examples.js';
import { expectSafeChange } from '../support/fix-safety.js';
import { lint } from './support.js';

const page = fs.readFileSync(new URL('../../docs/patterns.md', import.meta.url), 'utf8');
const [introduction, ...recipes] = page.split(/^## /m);
const files = Object.fromEntries(codeBlocks(introduction).flatMap(({ file, code }) => (file ? [[file, code]] : [])));

it.each(recipes.map((recipe) => [recipe.split('\n')[0], recipe]))('has a recipe that holds: %s', (_, recipe) => {
  const [{ code, options }] = codeBlocks(recipe);
  const { reports, filePath } = lint(code, { files, options: options[0] });
  const marked = code.split('\n').flatMap((line, index) => (line.endsWith('// reported') ? [index + 1] : []));
  expect(marked).not.toEqual([]);
  expect(reports.map(({ line }) => line)).toEqual(marked);
  expectSafeChange(filePath, code, code);
});
