// Sets the preset `casts` beside typescript-eslint's no-unnecessary-type-assertion.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { CODEBASES, copyCodebase, labelOf } from './codebases.mjs';
import { runCommand } from './migration.mjs';
import { PLUGINS } from './plugins.mjs';
import { compile, newErrors, runNode, tool } from './processes.mjs';

/** By syntax alone: every `as T`, `<T>x` and `x!`, but not `as const`. */
function countAssertions(folder) {
  const { fileNames } = ts.getParsedCommandLineOfConfigFile(path.join(folder, 'tsconfig.json'), {}, ts.sys);
  const nodes = fileNames.map((file) => ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest));
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes.filter(
    (node) => ts.isNonNullExpression(node) || (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)),
  ).length;
}

const configOf = (name, side) => `import tseslint from 'typescript-eslint';
${side === 'peer' ? '' : `import typefest from ${JSON.stringify(PLUGINS.ours)};`}
export default [
  { ignores: ${JSON.stringify([...(CODEBASES[name].exclude ?? []), '**/*.js'])} },
  { linterOptions: { reportUnusedDisableDirectives: 'off' }, plugins: { '@typescript-eslint': tseslint.plugin } },
  ${
    side === 'peer'
      ? `{
    files: ['**/*.{ts,tsx}'],
    languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/no-unnecessary-type-assertion': 'error' },
  }`
      : `...typefest.adapt(typefest.configs.casts, { types: '${side}' })`
  },
];`;

/** Runs ESLint's command on a fresh copy. */
function runEslint(name, side, ...flags) {
  const folder = copyCodebase(name, `casts-${side}`);
  writeFileSync(path.join(folder, 'eslint.config.js'), configOf(name, side));
  const { status, stderr, seconds } = runNode([tool('eslint/bin/eslint.js'), 'src', ...flags], folder);
  if (status !== 0 && status !== 1) throw new Error(`ESLint failed in ${folder}:\n${stderr}`);
  return { folder, seconds };
}

/** What each tool removes from a codebase, and the errors that it adds. */
export function measureCastRemoval(name, engine) {
  const original = copyCodebase(name, 'casts-migrate');
  const [assertions, { errors }] = [countAssertions(original), compile(original)];
  runCommand(original, { presets: ['casts'], engine });
  const folders = {
    peer: runEslint(name, 'peer', '--fix').folder,
    '--fix': runEslint(name, engine, '--fix').folder,
    migrate: original,
  };
  const cells = Object.entries(folders).flatMap(([side, folder]) => [
    [`${side}: removed`, assertions - countAssertions(folder)],
    [`${side}: new errors`, newErrors(errors, compile(folder).errors).length],
  ]);
  return { code: labelOf(name), assertions, ...Object.fromEntries(cells) };
}

/** One whole lint with each tool, in seconds. */
export function timeCastLints(name) {
  const seconds = ['peer', 'parser', 'native'].map((side) => [side, Number(runEslint(name, side).seconds.toFixed(1))]);
  return { code: labelOf(name), ...Object.fromEntries(seconds) };
}
