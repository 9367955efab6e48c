import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { writeChanges } from '../../../src/migrate/write/write-files.js';
import { mustRun, readFile, run } from '../../support/installed-package.js';
import { createProject, temporaryFolder, writeFiles } from '../../support/project.js';
import { ARRAY_FIRST, BUILT_COMMAND, GUILTY, migrate, HARMLESS, reportOf, snapshot } from '../support.js';

const MIGRATED = `import { arrayFirst } from 'ts-extras';\n\n${HARMLESS.replace('names[0]', 'arrayFirst(names)')}`;
const FILES = { 'a.ts': HARMLESS, 'b.ts': HARMLESS, 'c.ts': HARMLESS };
const asWindowsFile = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;

afterEach(() => vi.restoreAllMocks());

describe('a migration', () => {
  const NOT_UTF8 = {
    'latin1.ts': Buffer.from(`// größe\n${HARMLESS}`, 'latin1'),
    'utf16.ts': Buffer.from(`\uFEFF${HARMLESS}`, 'utf16le'),
  };
  let folder, report;
  const at = (name) => path.join(folder, name);
  const states = [];

  beforeAll(async () => {
    folder = createProject({
      ...NOT_UTF8,
      'script.ts': `#!/usr/bin/env node\n${HARMLESS}`,
      'windows.ts': asWindowsFile(HARMLESS),
      'guilty.ts': GUILTY,
      'target.ts': HARMLESS,
      'locked.ts': HARMLESS,
      '../outside.ts': HARMLESS,
    });
    fs.chmodSync(at('script.ts'), 0o757);
    fs.chmodSync(at('locked.ts'), 0o444);
    fs.symlinkSync('nowhere.ts', at('[dangling].ts'));
    fs.utimesSync(at('guilty.ts'), 1, 1);
    fs.symlinkSync('target.ts', at('alias.ts'));
    fs.symlinkSync('../outside.ts', at('link.ts'));
    const onProgress = () => states.push(snapshot(folder));
    onProgress();
    report = JSON.parse((await migrate(folder, [...ARRAY_FIRST, '--format', 'json'], { onProgress })).stdout);
  });

  it('writes nothing before the check is over', () => {
    expect(states.at(-1)).toEqual(states[0]);
    expect(snapshot(folder)).not.toEqual(states[0]);
  });

  it('keeps the mode', () => {
    expect(readFile(folder, 'script.ts')).toMatch(/^#!.*\n[^]*arrayFirst\(names\)/);
    expect(fs.statSync(at('script.ts')).mode & 0o777).toBe(0o757);
  });

  it('keeps the byte-order mark and the line ends', () => {
    expect(readFile(folder, 'windows.ts')).toBe(asWindowsFile(MIGRATED));
  });

  it.each(['alias.ts', 'link.ts'])('writes once through the symbolic link %s', (name) => {
    expect(fs.lstatSync(at(name)).isSymbolicLink()).toBe(true);
    expect(readFile(folder, name)).toBe(MIGRATED);
  });

  it('does not touch a file in which nothing is applied', () => {
    expect(fs.statSync(at('guilty.ts')).mtimeMs).toBe(1000);
  });

  it('skips a file that is read-only, and one that cannot be read', () => {
    expect(report.skipped).toContainEqual({ file: 'locked.ts', reason: 'it is read-only' });
    expect(report.skipped).toContainEqual({ file: '[dangling].ts', reason: expect.stringContaining('cannot be read') });
    expect(readFile(folder, 'locked.ts')).toBe(HARMLESS);
  });

  it.each(Object.keys(NOT_UTF8))('skips %s by name', (file) => {
    expect(report.skipped).toContainEqual({ file, reason: expect.stringContaining('not valid UTF-8') });
    expect(fs.readFileSync(at(file))).toEqual(NOT_UTF8[file]);
  });
});

it('warns of uncommitted changes in the files that it writes, and in no others', async () => {
  const folder = createProject({ ...FILES, 'untouched.ts': '' });
  mustRun('git', ['init', '--quiet', '..'], folder);
  mustRun('git', ['add', '.'], folder);
  mustRun('git', ['-c', 'user.name=a', '-c', 'user.email=a@b.example', 'commit', '--quiet', '-m', 'Start'], folder);
  writeFiles(folder, { 'b.ts': `${HARMLESS}\n`, 'new one.ts': HARMLESS, 'untouched.ts': '\n' });
  const { status, stderr } = await migrate(folder, ARRAY_FIRST);
  expect(stderr).toContain('Warning: The rewrites join uncommitted changes in b.ts, new one.ts.\n');
  expect(status).toBe(0);
});

it('writes no file if one changed meanwhile', async () => {
  const folder = createProject(FILES);
  const edited = `${HARMLESS}// saved by an editor\n`;
  const onProgress = (text) => text.startsWith('Checking') && writeFiles(folder, { 'c.ts': edited });
  const before = snapshot(folder);
  const { status, stderr } = await migrate(folder, ARRAY_FIRST, { onProgress });
  expect(stderr).toContain('c.ts: it changed during the migration. No file was written. Run the command again.');
  expect(status).toBe(2);
  expect(snapshot(folder)).toEqual({ ...before, 'c.ts': edited });
});

async function expectRerunCompletes(folder) {
  await reportOf(folder, ARRAY_FIRST);
  const migrated = Object.fromEntries(Object.keys(FILES).map((name) => [name, MIGRATED]));
  expect(snapshot(folder)).toEqual(snapshot(createProject(migrated)));
}

it('changes nothing when the disk fills up halfway through a file', async () => {
  const folder = createProject(FILES);
  const before = snapshot(folder);
  const { writeFileSync } = fs;
  vi.spyOn(fs, 'writeFileSync')
    .mockImplementationOnce(writeFileSync)
    .mockImplementationOnce((file, text) => {
      writeFileSync(file, text.slice(0, 20));
      throw new Error('ENOSPC: no space left on device');
    });
  const { status, stderr } = await migrate(folder, ARRAY_FIRST);
  vi.restoreAllMocks();
  expect(stderr).toContain('Cannot write b.ts: ENOSPC: no space left on device. No file was written.');
  expect(status).toBe(2);
  expect(snapshot(folder)).toEqual(before);
  await expectRerunCompletes(folder);
});

it('says how far it came when a file cannot be replaced', () => {
  const folder = temporaryFolder();
  writeFiles(folder, { a: 'old', b: 'old' });
  const { renameSync } = fs;
  vi.spyOn(fs, 'renameSync')
    .mockImplementationOnce(renameSync)
    .mockImplementationOnce(() => {
      throw new Error('EBUSY');
    });
  const changes = ['a', 'b'].map((name) => ({ file: path.join(folder, name), before: 'old', after: 'new' }));
  expect(() => writeChanges(changes, folder)).toThrow('Cannot write b: EBUSY. 1 of 2 files were written.');
  expect(snapshot(folder)).toEqual({ a: 'new', b: 'old' });
});

describe('a signal leaves every file whole, and a second run completes the job', () => {
  /** Starts the built command, which signals itself on the second call of a method. */
  function runUntil(folder, signal, owner, method) {
    const preload = path.join(temporaryFolder(), 'signal.mjs');
    fs.writeFileSync(
      preload,
      `import fs from 'node:fs';
      let calls = 0;
      const original = ${owner}.${method}.bind(${owner});
      ${owner}.${method} = (...values) => (++calls === 2 && process.kill(process.pid, '${signal}'), original(...values));`,
    );
    return run(process.execPath, ['--import', pathToFileURL(preload).href, BUILT_COMMAND, ...ARRAY_FIRST], folder);
  }

  it.each([
    ['Ctrl-C during the check', 'SIGINT', 'process.stderr', 'write', 0],
    ['Ctrl-C during the write', 'SIGINT', 'fs', 'renameSync', 3],
    ['a kill while the new files are prepared', 'SIGKILL', 'fs', 'writeFileSync', 0],
    ['a kill between two files', 'SIGKILL', 'fs', 'renameSync', 1],
  ])('%s', async (_, signal, owner, method, written) => {
    const folder = createProject(FILES);
    expect(runUntil(folder, signal, owner, method).signal).toBe(written === 3 ? null : signal);
    const names = Object.keys(FILES);
    expect(names.map((name) => readFile(folder, name))).toEqual(
      names.map((_, index) => (index < written ? MIGRATED : HARMLESS)),
    );
    await expectRerunCompletes(folder);
  });
});
