import path from 'node:path';
import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { createProject, plainParser, ts } from '../support/project.js';

/** Lints as typescript-eslint does in the later fix passes of a single run: with a program that resolves no imports. */
function lintWithoutImports(code) {
  const folder = createProject({ 'main.ts': code }, {}, false);
  const filePath = path.join(folder, 'main.ts');
  const programs = [ts.createProgram([filePath], { noResolve: true, noLib: true })];
  programs[0].getTypeChecker();
  const config = { ...plugin.configs.sorting, languageOptions: { parser: plainParser, parserOptions: { programs } } };
  return new Linter({ cwd: folder }).verify(code, config, filePath);
}

it('reports only the arrays of which the first pass cannot have seen more', () => {
  const reports = lintWithoutImports(`import { take } from './other';
take(['b', 'a']);
export const x = ['b', 'a'];
['b', 'a'].every((step) => take(step));
['b', 'a'].includes(take());`);
  expect(reports).toMatchObject([{ line: 5, fix: { text: "'a', 'b'" } }]);
});

it('does not sort keys that the first pass may have seen another file read', () => {
  const reports = lintWithoutImports('export const x = { b: 1, a: 1 };\nconst y = { b: 1, a: 1 };');
  expect(reports).toMatchObject([{ message: expect.stringContaining('other files may read') }, { fix: {} }]);
});

it('does not swap reads that the first pass may have seen as getters', () => {
  const reports = lintWithoutImports("import { ids } from './other';\nexport const x = { b: ids.next, a: ids.next };");
  expect(reports).toMatchObject([{ message: expect.stringContaining('No autofix') }]);
});

it('does not sort a marked array that the first pass may have seen as a tuple', () => {
  const reports = lintWithoutImports(
    "import type { Pair } from './other';\n// keep-sorted\nconst x: Pair = ['b', 'a'];",
  );
  expect(reports).toMatchObject([{ message: expect.stringContaining('No autofix') }]);
});
