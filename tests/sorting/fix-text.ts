import { Linter } from 'eslint';
import sortArray from '../../src/rules/sort-array.js';
import sortKeys from '../../src/rules/sort-keys.js';

const plugins = { typefest: { rules: { 'sort-array': sortArray, 'sort-keys': sortKeys } } };

/** Lints and fixes JavaScript with both sort rules under ESLint's default parser, without a project on disk. */
export function sortText(code, { keys = [], array = [] } = {}) {
  const config = {
    plugins,
    linterOptions: { reportUnusedDisableDirectives: 'off' },
    rules: { 'typefest/sort-keys': ['error', ...keys], 'typefest/sort-array': ['error', ...array] },
  };
  const linter = new Linter();
  const { output, messages } = linter.verifyAndFix(code, config, { stats: true });
  const fatal = messages.find((message) => message.fatal);
  if (fatal) throw new Error(`${fatal.message} in:\n${output}`);
  return { output, remaining: messages, passes: linter.getFixPassCount(), reports: () => linter.verify(code, config) };
}
