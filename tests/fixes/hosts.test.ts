import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import { hostOf } from '../../src/basics/host.js';
import plugin from '../../src/index.js';
import { BUILT_PLUGIN } from '../migrate/support.js';
import { applyFix, compilerErrors, lintAndFix } from '../support/fix-safety.js';
import { createProject, repositoryRoot } from '../support/project.js';

const ESLINT = '/app/node_modules/eslint/bin/eslint.js';
const OXLINT = '/app/node_modules/oxlint/bin/oxlint';

it.each([
  [`${ESLINT} .`, 'printing'],
  [`${ESLINT} --format checkstyle src`, 'printing'],
  [`${ESLINT} --cache`, 'caching'],
  [`${ESLINT} --fix`, 'fixing'],
  [`${ESLINT} --fix --quiet`, 'reporting'],
  ['C:\\app\\node_modules\\eslint\\bin\\eslint.js --fix-dry-run -f json', 'fixing'],
  [`${ESLINT} -f json`, 'reporting'],
  [`${ESLINT} --format=./own-formatter.js`, 'reporting'],
  [`${OXLINT} -f unix`, 'printing'],
  [`${OXLINT} --fix`, 'fixing-once'],
  [`${OXLINT} --lsp`, 'editor'],
  ['/vscode/out/eslintServer.js --node-ipc', 'editor'],
  ['/idea/jsLanguageServicesImpl/js-language-service.js -id=1', 'editor'],
  ['/app/scripts/eslint.js', 'unknown'],
])('takes `node %s` for the host %s', (command, host) => {
  const [script, ...flags] = command.split(' ');
  expect(hostOf(script, flags)).toBe(host);
});

describe("a host that may apply one rule's fixes", () => {
  const RULES = ['array-first', 'array-at', 'object-keys', 'array-join'].map((name) => `prefer-ts-extras-${name}`);
  const CODE = `export function f(rows: string[], sizes: { s: 1 }): unknown {
  return [rows[0], rows.at(1), Object.keys(sizes), rows.join('-'), rows.at(2)];
}`;
  const helpersIn = (text) => new Set(text.match(/\b(?:array|object)[A-Z]\w+/g)).size;
  const fixesOf = (settings) =>
    lintAndFix(CODE, RULES, { settings }).reports.map(({ fix }) => fix && helpersIn(applyFix(CODE, fix)));

  it("gets no other rule's edits, and still finishes in one run", () => {
    expect(fixesOf({})).toEqual([1, 1, 1, 1, 1]);
    expect(lintAndFix(CODE, RULES).remaining).toEqual([]);
  });

  it('gets no fix that compiles only with that of another rule', () => {
    const code = `export function f(left: string[], right: string[]): void {
  let a = left[0];
  a = right[right.length - 1];
  console.log(a);
}`;
    const { reports, filePath, remaining } = lintAndFix(code, [RULES[0], 'prefer-ts-extras-array-last']);
    expect(reports.map(({ fix }) => fix && compilerErrors(filePath, applyFix(code, fix)))).toEqual([[], undefined]);
    expect(remaining).toEqual([]);
  });

  it('can be overridden by a setting', () => {
    expect(fixesOf({ typefest: { host: 'fix' } })[0]).toBe(4);
    expect(fixesOf({ typefest: { host: 'lint' } }).filter(Boolean)).toEqual([]);
    const config = {
      plugins: { typefest: plugin },
      settings: { typefest: { host: 'ci' } },
      rules: { 'typefest/prefer-ts-extras-array-at': 2 },
    };
    expect(() => new Linter().verify('export default [1].at(0);', config)).toThrow('settings.typefest.host must be');
  });
});

describe("ESLint's command", () => {
  const FILES = {
    'eslint.config.js': `import typefest from '${BUILT_PLUGIN}';
export default [{ ignores: ['*.js'] }, typefest.configs.all];`,
    'a.ts': `export function head(rows: string[]): string { return rows[0]; }
export function maybe(rows: string[]): string | undefined { return rows[0]; }
export const sizes = { s: 1, m: 2 };
export const names = Object.keys(sizes);\n`,
    'b.ts': `import { names, sizes } from './a.js';
names.push('xl');
export function total(): number {
  let sum = 0;
  for (const name of Object.keys(sizes) as ('s' | 'm')[]) sum += sizes[name];
  return sum;
}\n`,
  };
  const eslint = (cwd, ...flags) =>
    spawnSync(process.execPath, [path.join(repositoryRoot, 'node_modules/eslint/bin/eslint.js'), ...flags], {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, NO_COLOR: '1' },
    }).stdout;

  it('prints the same reports without the judge, and gives a machine only tried fixes', () => {
    const folder = createProject(FILES);
    const messages = JSON.parse(eslint(folder, '-f', 'json')).flatMap((result) => result.messages);
    expect(messages.map(({ line, fix }) => [line, Boolean(fix)])).toEqual([
      [1, false],
      [2, true],
      [4, false],
      [5, true],
    ]);
    const printed = eslint(folder);
    expect(printed.match(/\d+:\d+(?= +error)/g)).toEqual(messages.map(({ line, column }) => `${line}:${column}`));
    expect(printed).not.toContain('would fail');
  });

  it('fixes files that use each other in two threads', () => {
    const folder = createProject(FILES);
    expect(eslint(folder, '--fix', '--concurrency', '2')).toContain('2 problems');
    const [a, b] = ['a.ts', 'b.ts'].map((name) => fs.readFileSync(path.join(folder, name), 'utf8'));
    expect(a).toContain('return arrayFirst(rows)');
    expect(b).toContain('of objectKeys(sizes))');
    expect(compilerErrors(path.join(folder, 'a.ts'), a)).toEqual([]);
  });
});
