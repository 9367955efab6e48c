import path from 'node:path';
import { inspect } from 'node:util';
import { Linter } from 'eslint';
import * as tsExtras from 'ts-extras';
import { expect } from 'vitest';
import plugin from '../../src/index.js';
import { createProject, isNative, plainParser, programFor, ts, typedParser } from './project.js';

const UNUSED = /^TS(?:6133|6192|6196|6198|6199) /;

/** The errors in all of the project's files, with `text` in the place of one. */
export function compilerErrors(filePath, text) {
  const program = programFor(filePath, text);
  return program
    .getSourceFiles()
    .filter((file) => !file.fileName.includes('/node_modules/'))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map((error) => `TS${error.code} ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`);
}

/** What the code logs and throws. Keys are sorted, since sort-keys changes their order by design. */
export function behaviourOf(text, fileName = 'main.ts') {
  const events = [];
  const log = (...values) => events.push(inspect(values, { sorted: true, depth: 8 }));
  const compilerOptions = { module: 'commonjs', target: 'es2023', jsx: 'react' };
  const { outputText } = ts.transpileModule(text, {
    fileName: fileName.replace(/\.[cm](?=[jt]s$)/, '.'),
    compilerOptions,
  });
  try {
    const load = (name) => (name === 'ts-extras' ? tsExtras : {});
    new Function('exports', 'require', 'console', outputText.replace(/^#!.*/, ''))({}, load, { log });
  } catch (error) {
    events.push(`throws ${error?.name}: ${error?.message}`);
  }
  return events;
}

export function commentsOf(text, filePath = 'main.ts') {
  return plainParser
    .parse(text, { filePath, comment: true, range: true })
    .comments.map((comment) => comment.value)
    .sort();
}

/** The promise: no new compiler error in any file, the same behaviour, and every comment. */
export function expectSafeChange(filePath, before, after, { compiles = true, sameBehaviour = true } = {}) {
  const errorsBefore = compilerErrors(filePath, before);
  if (compiles) expect(errorsBefore.filter((error) => !UNUSED.test(error)).join('\n'), 'the input compiles').toBe('');
  if (after === before) return;
  const known = errorsBefore.map((error) => error.split(' ')[0]);
  const newErrors = compilerErrors(filePath, after).filter((error) => {
    const index = known.indexOf(error.split(' ')[0]);
    return index < 0 || !known.splice(index, 1);
  });
  expect(newErrors, `new compiler errors in:\n${after}`).toEqual([]);
  expect(commentsOf(after, filePath)).toEqual(commentsOf(before, filePath));
  if (sameBehaviour && !/\.d\.[cm]?ts$/.test(filePath)) {
    expect(behaviourOf(after, filePath)).toEqual(behaviourOf(before, filePath));
  }
}

/**
 * Lints and fixes `code` in a fresh project. `rules` is a list of names, or an object from name to options.
 * Returns the reports before and after `--fix`, and the fixed text.
 */
export function lintAndFix(
  code,
  rules,
  { files, compilerOptions, fileName = 'main.ts', types = true, settings = {} } = {},
) {
  const folder = createProject(files, compilerOptions, types && isNative);
  const filePath = path.join(folder, fileName);
  const entries = Array.isArray(rules) ? rules.map((name) => [name, []]) : Object.entries(rules);
  const config = {
    files: ['**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}'],
    plugins: { typefest: plugin },
    languageOptions: { parser: types ? typedParser : plainParser },
    linterOptions: { reportUnusedDisableDirectives: 'off' },
    settings,
    rules: Object.fromEntries(entries.map(([name, options]) => [`typefest/${name}`, ['error', ...options]])),
  };
  const linter = new Linter({ cwd: folder });
  const reports = linter.verify(code, config, filePath);
  const { output, messages: remaining } = linter.verifyAndFix(code, config, filePath);
  expect(
    [...reports, ...remaining].filter((message) => message.fatal),
    output,
  ).toEqual([]);
  return { filePath, reports, output, remaining };
}

/** `lintAndFix`, which also checks the promise and that one run was enough. */
export function fixSafely(code, rules, settings = {}) {
  const result = lintAndFix(code, rules, settings);
  expect(
    result.remaining.filter((message) => message.fix),
    'fixes left after one run',
  ).toEqual([]);
  expectSafeChange(result.filePath, code, result.output, settings);
  return result;
}

export function applyFix(code, { range, text }) {
  return code.slice(0, range[0]) + text + code.slice(range[1]);
}
