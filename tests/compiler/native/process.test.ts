import { spawn, spawnSync } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import path from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { nativeTypeScriptIn } from '../../../src/compiler/native/installation.js';
import { lintedProjectOf } from '../../../src/compiler/native/linted-project.js';
import { sessionOf } from '../../../src/compiler/native/session.js';
import { ARRAY_FIRST, BUILT_PLUGIN, migrate, snapshot, UNPROVEN } from '../../migrate/support.js';
import { repositoryRoot } from '../../support/project.js';
import { ARRAY, lint, nativeProject, USER } from './support.js';

const FILES = { 'main.ts': USER, 'names.ts': ARRAY };

/** A process that has ended stays listed until some parent asks for it. */
function isRunning(id) {
  const state = spawnSync('ps', ['-o', 'stat=', '-p', id], { encoding: 'utf8' }).stdout.trim();
  return state !== '' && !state.startsWith('Z');
}

/** Ends the compiler that earlier tests have left, and lists those that start from now on. */
function watchCompilers(folder) {
  sessionOf(nativeTypeScriptIn(folder)).within(1, () =>
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000),
  );
  const children = [];
  const note = ({ process }) => children.push(process);
  subscribe('child_process', note);
  onTestFinished(() => unsubscribe('child_process', note));
  return children;
}

describe("under ESLint's command", () => {
  /** `action` runs once the rules have finished `main.ts`, with the compiler's process as `children[0]`. */
  function start(action) {
    const folder = nativeProject({
      ...FILES,
      'other/tsconfig.json': '{ "compilerOptions": { "module": "preserve" } }',
      'other/main.ts': USER,
      'other/names.ts': ARRAY,
      'eslint.config.js': `import { subscribe } from 'node:diagnostics_channel';
import fs from 'node:fs';
import typefest from '${BUILT_PLUGIN}';
const children = [];
subscribe('child_process', ({ process }) => children.push(process));
process.on('exit', () => fs.writeSync(2, 'started ' + children.length));
const act = () => { fs.writeSync(2, children[0].pid + '\\n'); ${action} };
const spy = { create: ({ filename }) => (filename.endsWith('project/main.ts') ? { 'Program:exit': act } : {}) };
export default [
  ...typefest.adapt(typefest.configs.all),
  { plugins: { test: { rules: { spy } } }, rules: { 'test/spy': 'error' } },
];`,
    });
    const command = [path.join(repositoryRoot, 'node_modules/eslint/bin/eslint.js'), '--fix', 'main.ts', 'other'];
    const child = spawn(process.execPath, command, { cwd: folder });
    const run = { child, stderr: '', closed: once(child, 'close'), ready: once(child.stderr, 'data') };
    child.stderr.on('data', (text) => (run.stderr += text));
    return run;
  }
  const expectEnded = ({ stderr }) => vi.waitFor(() => expect(isRunning(/^\d+/.exec(stderr)[0])).toBe(false), 30_000);

  it('one process serves all projects and passes, and ends with the run', async () => {
    const run = start('');
    expect(await run.closed).toEqual([0, null]);
    expect(run.stderr).toMatch(/started 1$/);
    await expectEnded(run);
  });

  it.each(['SIGINT', 'SIGKILL'])('it ends when ESLint alone gets %s', async (signal) => {
    const run = start('for (;;);');
    await run.ready;
    run.child.kill(signal);
    expect(await run.closed).toEqual([null, signal]);
    await expectEnded(run);
  });

  it('its death fails the run', async () => {
    const run = start("children[0].kill('SIGKILL');");
    expect(await run.closed).toEqual([2, null]);
    expect(run.stderr).toMatch(/TypeScript compiler in .* has died/);
  });
});

it('says once that it has died, and then starts again for an editor', async () => {
  const folder = nativeProject(FILES);
  const children = watchCompilers(folder);
  expect(lint(folder, 'main.ts', USER)).toHaveLength(1);
  children[0].ref();
  children[0].kill('SIGKILL');
  await once(children[0], 'exit');
  expect(() => lint(folder, 'main.ts', USER)).toThrow('has died (exit SIGKILL)');
  expect(lint(folder, 'main.ts', USER)).toHaveLength(1);
});

it('fails a migration by its death, and nothing is written', async () => {
  const folder = nativeProject({ 'main.ts': UNPROVEN });
  const [before, children] = [snapshot(folder), watchCompilers(folder)];
  const onProgress = (text) => text.startsWith('Checking') && children[0].kill('SIGKILL');
  const { status, stderr } = await migrate(folder, ARRAY_FIRST, { onProgress });
  expect([status, stderr]).toEqual([2, expect.stringContaining('has died')]);
  expect(snapshot(folder)).toEqual(before);
});

it('stops a check that runs away, after which the types that rules hold still answer', () => {
  const folder = nativeProject(FILES);
  const session = sessionOf(nativeTypeScriptIn(folder));
  const { project, fileName } = lintedProjectOf(session, path.join(folder, 'names.ts'));
  const program = project.programWith(fileName, ARRAY);
  const checker = program.getTypeChecker();
  const type = checker.getTypeAtLocation(program.getSourceFile(fileName).statements[0].declarationList.declarations[0]);
  const askForever = () => {
    for (;;) checker.ask((remote) => remote.getAmbientModules());
  };
  expect(session.within(50, askForever)).toBeUndefined();
  expect(checker.typeToString(type)).toBe('string[]');
  expect(checker.getTypeArguments(type)).toEqual([checker.getStringType()]);
});

it('holds no more snapshots after many edits than after a few', () => {
  const folder = nativeProject(FILES);
  const snapshotsAfter = (edits) => {
    for (let edit = 0; edit < edits; edit++)
      expect(lint(folder, 'main.ts', `${USER}// ${edits} ${edit}`)).toHaveLength(1);
    return sessionOf(nativeTypeScriptIn(folder)).api.activeSnapshots.size;
  };
  const few = snapshotsAfter(5);
  expect(snapshotsAfter(40)).toBe(few);
});
