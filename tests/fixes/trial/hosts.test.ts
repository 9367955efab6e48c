import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { editorClock, OutOfTime } from '../../../src/fixes/trial/clock.js';
import { hostOf } from '../../../src/basics/host.js';
import { BUILT_PLUGIN } from '../../migrate/support.js';
import { compilerErrors } from '../../support/fix-safety.js';
import { createProject, programFor, repositoryRoot } from '../../support/project.js';

it.each([
  ['bin/eslint.js .', 'printing'],
  ['.bin/eslint --format stylish src', 'printing'],
  ['.bin/eslint --cache', 'caching'],
  ['.bin/eslint --fix', 'fixing'],
  ['C:\\bin\\eslint.js --fix-dry-run -f json', 'fixing'],
  ['.bin/eslint -f json', 'reporting'],
  ['.bin/eslint --format=json-with-metadata', 'reporting'],
  ['.bin/oxlint src', 'printing'],
  ['.bin/oxlint -f json', 'reporting'],
  ['.bin/oxlint --fix', 'fixing-once'],
  ['.bin/oxlint --lsp', 'editor'],
  ['out/eslintServer.js --node-ipc', 'editor'],
  ['scripts/lint.js', 'unknown'],
])('takes `node %s` for the host %s', (command, host) => {
  expect(hostOf(['node', ...command.split(' ')])).toBe(host);
});

it('stops a check that runs away in an editor, and allows no other for that file', () => {
  const clock = editorClock(programFor(path.join(createProject(), 'main.ts'), ''));
  expect(clock(() => 'done')).toBe('done');
  const runAway = () => {
    for (;;);
  };
  expect(() => clock(runAway)).toThrow(OutOfTime);
  expect(() => clock(() => 'done')).toThrow(OutOfTime);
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

  it('prints the same reports without a trial, and gives a machine only tried fixes', () => {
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
