import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { HELP } from '../../src/migrate/terminal/flags.js';
import { packageInfo } from '../../src/package-info.js';
import { mustRun, readFile } from '../support/installed-package.js';
import { createProject } from '../support/project.js';
import { ARRAY_FIRST, BUILT_COMMAND, GUILTY, migrate, HARMLESS, reportOf, snapshot, UNPROVEN } from './support.js';

const ESCAPE = '\x1B';

it.each([
  ['--help', HELP],
  ['--version', `${packageInfo.version}\n`],
])('answers %s', async (flag, stdout) => {
  expect(await migrate('.', [flag])).toEqual({ status: 0, stdout, stderr: '' });
});

it('lists the presets that it can run in its help', () => {
  expect(HELP).toMatch(/^Presets: minimal, recommended, [^]*\bgains\b/m);
  expect(HELP).not.toContain('sorting');
});

it('keeps its exit code when nobody reads standard error', async () => {
  const folder = createProject({ 'main.ts': HARMLESS });
  const child = spawn(process.execPath, [BUILT_COMMAND, ...ARRAY_FIRST], { cwd: folder });
  child.stderr.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(readFile(folder, 'main.ts')).toContain('arrayFirst');
});

describe('exits with 2, names the cause and the cure, and writes nothing', () => {
  it.each([
    ['an unknown flag', ['--fix'], {}, /Unknown flag --fix\. Use .*--dry-run/],
    ['a flag without its value', ['--preset', '--check'], {}, /--preset needs a value.*--help/],
    ['a value for a switch', ['--check=no'], {}, /--check takes no value\. Remove/],
    ['an unknown format', ['--format', 'xml'], {}, /"xml"\. Use text or json/],
    ['an unknown preset', ['--preset', 'constructor'], {}, /Unknown preset "constructor"\. Use one of: .*all/],
    ['an unknown rule', ['--rule', 'nope'], {}, /Unknown rule "nope".*docs\/rules/],
    ['a mistyped rule', ['--rule', 'prefer-ts-extras-aray-frist'], {}, /Did you mean prefer-ts-extras-array-first\?/],
    ['a helper for a rule', ['--rule', 'objectKeys'], {}, /Did you mean prefer-ts-extras-object-keys\?/],
    ['a sort rule', ['--rule', 'typefest/sort-keys'], {}, /sort-keys is not one.*eslint --fix/],
    ['the sorting preset', ['--preset', 'sorting'], {}, /"sorting" has none.*eslint --fix/],
    ['a missing path', [...ARRAY_FIRST, 'nowhere'], {}, /No file matches "nowhere"\. Name/],
    ['a file that is not code', [...ARRAY_FIRST, 'package.json'], {}, /No file matches "package.json".*Name another/],
    [
      'a file outside the tsconfig',
      [...ARRAY_FIRST, '.x/a.ts'],
      { '.x/a.ts': HARMLESS },
      /tsconfig includes.*--project/,
    ],
    ['no ESLint config', [], {}, /no ESLint config.*--preset/],
    ['a config without the plugin', [], { 'eslint.config.js': 'export default [{}];' }, /turns on none.*--preset/],
    ['a config that throws', [], { 'eslint.config.js': 'throw new Error("oops");' }, /fails: oops\nRepair/],
    ['a missing tsconfig', [...ARRAY_FIRST, '--project', 'no.json'], {}, /no\.json does not exist\. Name/],
    ['a malformed tsconfig', ARRAY_FIRST, { 'tsconfig.json': '{\n"files": [' }, /tsconfig\.json:2 is broken.*\nRepair/],
    ['an unknown option', ARRAY_FIRST, { 'tsconfig.json': '{"compilerOptions":{"strikt":true}}' }, /strikt.*\nRepair/],
    ['a missing base', ARRAY_FIRST, { 'tsconfig.json': '{"extends":"./base.json"}' }, /base\.json.*\nRepair/],
    ['a missing reference', ARRAY_FIRST, { 'tsconfig.json': '{"references":[{"path":"gone"}]}' }, /gone.*Correct/],
    ['a missing package', ARRAY_FIRST, { 'package.json': '{"type":"module"}' }, /Run `npm install ts-extras`/],
  ])('for %s', async (_, args, files, message) => {
    const folder = createProject({ 'main.ts': HARMLESS, ...files });
    const before = snapshot(folder);
    const { status, stdout, stderr } = await migrate(folder, args);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(snapshot(folder)).toEqual(before);
  });

  it('for no tsconfig at all', async () => {
    const folder = createProject({ 'main.ts': HARMLESS });
    fs.rmSync(path.join(folder, 'tsconfig.json'));
    const { status, stderr } = await migrate(folder, ARRAY_FIRST);
    expect(stderr).toMatch(/no tsconfig.*--project/);
    expect(status).toBe(2);
  });
});

it('prints with --dry-run a diff that git applies, to the same end as a real run', async () => {
  const files = {
    'plain.ts': HARMLESS + GUILTY,
    'windows.ts': `\uFEFF${HARMLESS.replaceAll('\n', '\r\n')}`,
    'no line end/größe.ts': UNPROVEN.trimEnd(),
    'with space.ts': HARMLESS,
    '.eslintcache': '[]',
  };
  const [previewed, migrated] = [createProject(files), createProject(files)];
  const before = snapshot(previewed);
  const { status, stdout, stderr } = await migrate(previewed, [...ARRAY_FIRST, '--dry-run']);
  expect(status).toBe(0);
  expect(stderr).toContain('plain.ts:5:10  prefer-ts-extras-array-first');
  expect(stderr).toContain('Would apply 4 rewrites to 4 files. Nothing was written.');
  expect(snapshot(previewed)).toEqual(before);

  // The project is a subfolder of the repository, where git reads some kinds of path differently.
  mustRun('git', ['init', '--quiet', '..'], previewed);
  fs.writeFileSync(path.join(previewed, '../change.diff'), stdout);
  mustRun('git', ['apply', '../change.diff'], previewed);
  await reportOf(migrated, ARRAY_FIRST);
  expect(snapshot(previewed)).toEqual(snapshot(migrated));
});

it('exits with 1 from --check, with plain lines in CI, and escapes control characters', async () => {
  const folder = createProject({ 'main.ts': UNPROVEN + GUILTY, [`${ESCAPE}[2J.ts`]: 'const = ;' });
  const result = await migrate(folder, [...ARRAY_FIRST, '--check'], { isTTY: true, env: { CI: 'true' } });
  expect(result.status).toBe(1);
  expect(readFile(folder, 'main.ts')).toBe(UNPROVEN + GUILTY);
  expect(result.stderr.replaceAll(/^.* s\): .*\n/gm, '')).toBe(
    'Linting 3 files\nChecking 2 rewrites\nLinting 1 file again\nChecking 1 rewrite\n',
  );
  expect(result.stdout).toBe(`Taken back, because the compiler reports an error
  main.ts:3:10  prefer-ts-extras-array-first
    main.ts:3:3  TS2322: Type 'string | undefined' is not assignable to type 'string'.
      Type 'undefined' is not assignable to type 'string'.

Worth a review, because they change an exported type
  main.ts:1:43  prefer-ts-extras-array-first  first

To migrate
  main.ts:1:43  prefer-ts-extras-array-first  Use \`arrayFirst\` instead of \`names[0]\`.

Skipped files
  \\x1b[2J.ts  it does not parse (Parsing error: Variable declaration expected.)

rule                             applied  taken back        left
prefer-ts-extras-array-first           1           1           0
total                                  1           1           0

Would apply 1 rewrite to 1 file. Nothing was written.
1 file was skipped: see "Skipped files" above.
`);
});

it.each([
  [{}, true],
  [{ NO_COLOR: '1' }, false],
])('rewrites one line of progress on a terminal, with %o', async (env, hasColour) => {
  const { stdout, stderr } = await migrate(createProject(), ARRAY_FIRST, { isTTY: true, env });
  expect(stderr).toMatch(/^\rLinting 1 file[^\n]*\r +\r$/);
  expect((stdout + stderr).includes(ESCAPE)).toBe(hasColour);
});
