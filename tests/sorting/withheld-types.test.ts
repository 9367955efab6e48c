import path from 'node:path';
import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { createProject, plainParser, ts } from '../support/project.js';

/** Lints as typescript-eslint does in the later fix passes of a single run: with a program that resolves no imports. */
function lintWithoutImports(code) {
  const folder = createProject({ 'main.ts': code });
  const filePath = path.join(folder, 'main.ts');
  const programs = [ts.createProgram([filePath], { noResolve: true, noLib: true })];
  programs[0].getTypeChecker();
  const config = { ...plugin.configs.sorting, languageOptions: { parser: plainParser, parserOptions: { programs } } };
  return new Linter({ cwd: folder }).verify(code, config, filePath);
}

it('does not report an array that the first pass may have seen as a tuple', () => {
  const reports = lintWithoutImports(
    "import { take } from './other';\ntake(['b', 'a']);\nexport const x = ['b', 'a'];",
  );
  expect(reports).toMatchObject([{ line: 3, fix: { text: "'a', 'b'" } }]);
});

it('does not swap reads that the first pass may have seen as getters', () => {
  const reports = lintWithoutImports("import { ids } from './other';\nexport const x = { b: ids.next, a: ids.next };");
  expect(reports).toMatchObject([{ message: expect.stringContaining('No autofix') }]);
});
