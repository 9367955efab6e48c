import fs from 'node:fs';
import path from 'node:path';
import { Linter } from 'eslint';
import { defineConfig } from 'eslint/config';
import { describe, expect, it } from 'vitest';
import plugin from '../src/index.js';
import { codeBlocks, expectExamplesHold } from './support/doc-examples.js';
import { repositoryRoot } from './support/project.js';

const rules = Object.entries(plugin.rules);
const SECTIONS = ['What it reports', 'Why', 'Examples', 'Fixes', 'Usage', 'When not to use it'];

function evaluateConfig(code) {
  const body = code.replaceAll(/^import .*$/gm, '').replace('export default', 'return');
  return new Function('typefest', 'defineConfig', body)(plugin, defineConfig);
}

it('gives each rule its own catalog ID', () => {
  const ids = rules.map(([, rule]) => rule.meta.docs.catalogId);
  expect(ids.filter((id, index) => !/^R\d{3}$/.test(id) || ids.indexOf(id) !== index)).toEqual([]);
});

it.each([
  ['src/rules', '.ts', ['index.ts']],
  ['docs/rules', '.md', ['README.md']],
  ['tests/rules', '.test.ts', []],
])('has one file for each rule in %s', (folder, ending, others) => {
  const expected = [...rules.map(([name]) => name + ending), ...others];
  expect(fs.readdirSync(path.join(repositoryRoot, folder)).sort()).toEqual(expected.sort());
});

describe.each(rules)('the page of %s', (name, rule) => {
  const readPage = () => fs.readFileSync(new URL(rule.meta.docs.url), 'utf8');

  it('has its ID and every section', () => {
    const page = readPage();
    expect(page).toContain(`Rule catalog ID: ${rule.meta.docs.catalogId}\n`);
    for (const section of SECTIONS) expect(page).toContain(`\n## ${section}\n`);
    if (rule.meta.messages.prefer) expect(page).toContain('\n## Gain\n');
    for (const mark of ['incorrect', 'correct', 'config'])
      expect(
        codeBlocks(page).some((block) => block[mark]),
        mark,
      ).toBe(true);
  });

  it('has examples that hold', () => expectExamplesHold(readPage(), name));

  it('has configs that ESLint accepts and that turn the rule on', () => {
    for (const { code } of codeBlocks(readPage()).filter((block) => block.config)) {
      const config = evaluateConfig(code);
      expect(config.some(({ rules }) => rules?.[`typefest/${name}`])).toBe(true);
      const withoutProject = { files: ['**/*.ts'], languageOptions: { parserOptions: { projectService: false } } };
      expect(new Linter().verify('export {};', [...config, withoutProject], 'main.ts')).toEqual([]);
    }
  });
});
