import fs from 'node:fs';
import { expect, it } from 'vitest';
import { codeBlocks } from '../support/doc-examples.js';
import { expectSafeChange } from '../support/fix-safety.js';
import { lint } from './support.js';

const pages = ['patterns.md', 'pattern-sources.md'].map((name) =>
  fs.readFileSync(new URL(`../../docs/${name}`, import.meta.url), 'utf8'),
);
const recipes = pages.flatMap((page) => page.split(/^## /m).slice(1)).filter((section) => section.includes('```'));
const files = Object.fromEntries(pages.flatMap(codeBlocks).flatMap(({ file, code }) => (file ? [[file, code]] : [])));

it.each(recipes.map((recipe) => [recipe.split('\n')[0], recipe]))('has a recipe that holds: %s', (_, recipe) => {
  const [{ code, options }] = codeBlocks(recipe);
  const { reports, filePath } = lint(code, { files, options: options[0] });
  const marked = code.split('\n').flatMap((line, index) => (line.endsWith('// reported') ? [index + 1] : []));
  expect(marked).not.toEqual([]);
  expect(reports.map(({ line }) => line)).toEqual(marked);
  expectSafeChange(filePath, code, code);
});
