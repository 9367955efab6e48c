import path from 'node:path';
import { ESLint } from 'eslint';
import { describe, expect, it } from 'vitest';
import plugin from '../../../src/index.js';
import { ARRAY_FIRST, migrate, reportOf, UNPROVEN } from '../../migrate/support.js';
import { createProject, plainParser, programParser, temporaryFolder, writeFiles } from '../../support/project.js';
import { ARRAY, lint, nativeProject, USER } from './support.js';

/** Version 6 takes half of a surrogate pair for the first character, and version 7 the whole. */
const TELLS_VERSIONS_APART = `type Head = '😀' extends \`\${infer First}\${string}\` ? First : never;
export declare const names: Head extends '😀' ? string[] : string;\n`;
const FILES = { 'names.ts': TELLS_VERSIONS_APART, 'main.ts': USER };

const engineIn = (folder, types) =>
  lint(folder, 'main.ts', USER, { parser: programParser, types }).length > 0 ? 'native' : 'parser';

describe('the engine that answers', () => {
  it.each([
    [7, undefined, 'native'],
    [7, 'native', 'native'],
    [7, 'parser', 'parser'],
    [6, undefined, 'parser'],
    [6, 'native', 'native'],
    [6, 'parser', 'parser'],
  ])('with typescript %s beside @typescript/native and the setting %s is %s', (version, types, engine) => {
    expect(engineIn(createProject(FILES, {}, version === 7), types)).toBe(engine);
  });

  it('is the parser beside version 7.0, which has no API', () => {
    const files = { ...FILES, 'node_modules/typescript/package.json': '{ "version": "7.0.2" }' };
    expect(engineIn(createProject(files, {}, false))).toBe('parser');
  });

  it('in typefest-migrate is the one that builds the project, or that of --types', async () => {
    const appliedIn = async (folder, ...flags) =>
      (await reportOf(folder, ['--rule', 'prefer-ts-extras-array-at', '--dry-run', ...flags])).totals.applied;
    const manifest = { type: 'module', dependencies: { 'ts-extras': '*', '@typescript/native': '*' } };
    const sideBySide = createProject({ ...FILES, 'package.json': JSON.stringify(manifest) }, {}, false);
    expect(await appliedIn(nativeProject(FILES))).toBe(1);
    expect(await appliedIn(sideBySide)).toBe(1);
    expect(await appliedIn(sideBySide, '--types', 'parser')).toBe(0);
    expect(await appliedIn(createProject(FILES, {}, false))).toBe(0);
  });
});

describe('a clear error', () => {
  function projectWith(files) {
    const folder = temporaryFolder();
    writeFiles(folder, { 'package.json': '{}', 'tsconfig.json': '{}', 'main.ts': UNPROVEN, ...files });
    return folder;
  }

  it.each([
    [{}, /needs TypeScript 7\.1 or later, but .* has none\. Install typescript@7/],
    [{ 'node_modules/typescript/package.json': '{ "version": "6.0.3" }' }, /has typescript 6\.0\.3\./],
    [{ 'node_modules/@typescript/native/package.json': '{ "version": "7.0.2" }' }, /has @typescript\/native 7\.0\.2\./],
    [
      { 'node_modules/typescript/package.json': '{ "version": "7.1.2" }' },
      /compiler in .* does not start.*Install it again/s,
    ],
  ])('names a compiler that is missing, old or broken: %j', async (files, message) => {
    expect(() => lint(projectWith(files), 'main.ts', UNPROVEN, { types: 'native' })).toThrow(message);
    const { status, stderr } = await migrate(projectWith(files), [...ARRAY_FIRST, '--types', 'native']);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });

  it('names the engines for any other value', async () => {
    expect(() => lint(createProject(), 'main.ts', USER, { types: true })).toThrow('"parser" or "native", but is true');
    expect(() => plugin.adapt(plugin.configs.all, { types: 'go' })).toThrow('"parser" or "native", but is "go"');
    expect((await migrate(createProject(), ['--types', 'go'])).stderr).toContain('Use parser or native');
  });
});

describe('adapt', () => {
  /** Whether the parser has built a program, and how many places the typed rule reports. */
  async function outcomeOf(folder, options) {
    let hasProgram;
    const spy = { create: ({ sourceCode }) => ((hasProgram = Boolean(sourceCode.parserServices.program)), {}) };
    const baseConfig = [
      ...plugin.adapt(plugin.configs.all, options),
      { plugins: { test: { rules: { spy } } }, rules: { 'test/spy': 'error' } },
    ];
    const [{ messages }] = await new ESLint({ cwd: folder, overrideConfigFile: true, baseConfig }).lintFiles(
      path.join(folder, 'main.ts'),
    );
    plainParser.clearCaches();
    return [hasProgram, messages.length];
  }
  const files = { 'names.ts': ARRAY, 'main.ts': USER };

  it('has the parser build a program only for the parser engine', async () => {
    expect(await outcomeOf(nativeProject(files))).toEqual([false, 1]);
    expect(await outcomeOf(createProject(files, {}, false), { types: 'native' })).toEqual([false, 1]);
    expect(await outcomeOf(nativeProject(files), { types: 'parser' })).toEqual([true, 1]);
  });

  it("keeps the preset's own settings", () => {
    const [{ settings }] = plugin.adapt(plugin.configs.gains, { types: 'native' });
    expect(settings).toEqual({ typefest: { onlyGains: true, types: 'native' } });
    expect(plugin.configs.gains.settings).toEqual({ typefest: { onlyGains: true } });
  });
});
