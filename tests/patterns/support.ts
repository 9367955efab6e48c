import path from 'node:path';
import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { createProject, isNative, plainParser, typedParser } from '../support/project.js';
import { expectSafeChange } from '../support/fix-safety.js';

export const PATTERN =
  'type Pattern<Source extends string, Base extends string = string> = Base & { readonly __pattern?: Source };';
export const TAGGED_HEX = '/** @pattern ^#[0-9a-f]{3}$ */\nexport type Hex = string;\n';
export const GENERIC_HEX = `${PATTERN}\nexport type Hex = Pattern<'^#[0-9a-f]{3}$'>;\n`;

/** One lint, without fixes. `parser: null` is ESLint's own. */
export function lint(code, settings = {}) {
  const {
    rule = 'string-matches-pattern',
    options,
    files,
    compilerOptions,
    fileName = 'main.ts',
    types = true,
  } = settings;
  const { parser = types ? typedParser : plainParser } = settings;
  const { folder = createProject(files, compilerOptions, types && isNative && !('parser' in settings)) } = settings;
  const filePath = path.join(folder, fileName);
  const config = {
    files: ['**/*.{ts,tsx,js}'],
    plugins: { typefest: plugin },
    languageOptions: parser ? { parser } : {},
    rules: { [`typefest/${rule}`]: options ? ['error', options] : 'error' },
  };
  const reports = new Linter({ cwd: folder }).verify(code, config, filePath);
  expect(reports.filter((report) => report.fatal)).toEqual([]);
  return { reports, filePath };
}

export const messagesOf = (code, settings) => lint(code, settings).reports.map(({ message }) => message);

/** Expects the code to compile, and reports on exactly the ranges written between `«` and `»`. */
export function expectMarked(marked, settings = {}) {
  const code = marked.replaceAll(/[«»]/g, '');
  const compilerOptions = { noUnusedLocals: false, ...settings.compilerOptions };
  const { reports, filePath } = lint(code, { ...settings, compilerOptions });
  expectSafeChange(filePath, code, code, settings);
  const lines = code.split('\n');
  for (const { line, column, endLine, endColumn } of reports.toReversed()) {
    lines[endLine - 1] = `${lines[endLine - 1].slice(0, endColumn - 1)}»${lines[endLine - 1].slice(endColumn - 1)}`;
    lines[line - 1] = `${lines[line - 1].slice(0, column - 1)}«${lines[line - 1].slice(column - 1)}`;
  }
  expect(lines.join('\n')).toBe(marked);
}

/** One test for each entry, whose value is marked code or `{ code, …settings }`. */
export function testMarked(cases, { before = '', ...shared } = {}) {
  it.each(Object.entries(cases))('%s', (_, input) => {
    const { code, ...own } = typeof input === 'string' ? { code: input } : input;
    expectMarked(before + code, { ...shared, ...own });
  });
}
