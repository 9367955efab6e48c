import { beforeAll, describe, expect, it } from 'vitest';
import { readFile } from '../../support/installed-package.js';
import { createProject, ts } from '../../support/project.js';
import { ARRAY_FIRST, GUILTY, migrate, placesOf, HARMLESS, reportOf, UNPROVEN } from '../support.js';

const LISTS = 'declare const left: string[], right: string[];\n';
const PAIR = `${LISTS}const a = left[0];\nconst b = right[0];\n`;

const FILES = {
  'harmless.ts': HARMLESS,
  'unproven.ts': UNPROVEN,
  'guilty.ts': GUILTY + HARMLESS,
  'far/source.ts': UNPROVEN,
  'far/middle.ts': "import { first } from './source.js';\nexport const name = first([]);\n",
  'far/user.ts': `import { name } from './middle.js';\n${LISTS}console.log(name.length, left[0], right);\n`,
  'both.ts': `${PAIR}export const either: string = a ?? b;\n`,
  'each.ts': `${PAIR}export const one: string = Math.random() ? a : b;\n`,
  'only-together.ts': `${LISTS}export let a = left[0];\nexport const b = right[0];\na = b;\n`,
  'old-error.ts': `export const old: number = '';\n${GUILTY}${HARMLESS}`,
  'old-error-inside.ts': 'export const first = [(1).nope, missing][0];\n',
  'old-error-reworded.ts': `${LISTS}export const size: number = left[0];\nconsole.log(right);\n`,
  'old-error-traded.ts':
    `${LISTS}export const a = left[0];\n` +
    'export const cured: typeof a = undefined;\nexport const broken: string = a;\nconsole.log(right);\n',
  'expected-error.ts': `${LISTS}export const a = left[0];\n// @ts-expect-error\nexport const b: typeof a = right && undefined;\n`,
  'unused-import.ts': `import { arrayLast } from 'ts-extras';\n${HARMLESS}`,
  'checked.js':
    '// @ts-check\n/** @param {string[]} names @returns {string} */\nexport const head = (names) => names[0];\n',
  'unchecked.js': '/** @param {string[]} names */\nexport const first = (names) => names[0];\n',
  'nocheck.ts': `// @ts-nocheck\n${GUILTY}`,
  'deep.ts': `declare const deep: any[];\ntype Deep = Deep[];\nexport const last = (deep as Deep)${'[0]'.repeat(120)};\n`,
  'disabled.ts': `// eslint-disable-next-line typefest/prefer-ts-extras-array-first\n${UNPROVEN}`,
};

function errorsOf(folder) {
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(`${folder}/tsconfig.json`, {}, ts.sys);
  return ts
    .getPreEmitDiagnostics(ts.createProgram(fileNames, options))
    .map(({ file, code, messageText }) => `${file.fileName} ${code} ${ts.flattenDiagnosticMessageText(messageText)}`);
}

describe('one project with every kind of trouble', () => {
  let folder, report, errorsBefore;
  const inFile = (list, name) => report[list].filter(({ file }) => file === name);
  const counts = (name) => ['applied', 'takenBack', 'left'].map((list) => inFile(list, name).length);

  beforeAll(async () => {
    folder = createProject(FILES);
    errorsBefore = errorsOf(folder);
    report = await reportOf(folder, ARRAY_FIRST);
  });

  it('ends with the errors that it began with', () => {
    expect(errorsBefore).not.toEqual([]);
    expect(errorsOf(folder)).toEqual(errorsBefore);
  });

  it('applies the rewrites that compile, also where they change an export', () => {
    expect(readFile(folder, 'unproven.ts')).toBe(
      "import { arrayFirst } from 'ts-extras';\n\nexport const first = (names: string[]) => arrayFirst(names);\n",
    );
    expect(inFile('applied', 'harmless.ts')).toMatchObject([{ line: 4, column: 15, changedExports: [] }]);
    expect(inFile('applied', 'unproven.ts')).toMatchObject([{ proven: false, changedExports: ['first'] }]);
  });

  it('takes back only the guilty rewrite of a file, and gives places in the written text', () => {
    expect(placesOf(inFile('applied', 'guilty.ts'))).toEqual(['guilty.ts:7']);
    expect(inFile('takenBack', 'guilty.ts')).toMatchObject([
      { line: 4, column: 10, error: { file: 'guilty.ts', line: 4, column: 3, code: 2322, project: 'tsconfig.json' } },
    ]);
  });

  it('traces an error to another file, past a rewrite on its own line, and leaves no import there', () => {
    expect(inFile('takenBack', 'far/source.ts')).toMatchObject([{ error: { file: 'far/user.ts', code: 18048 } }]);
    expect(readFile(folder, 'far/source.ts')).toBe(UNPROVEN);
    expect(counts('far/user.ts')).toEqual([1, 0, 0]);
  });

  it.each([
    ['one of two that fail only in combination', 'both.ts', [1, 1, 0]],
    ['both of two that each cause the same error', 'each.ts', [0, 2, 0]],
    ['neither of two that compile only together', 'only-together.ts', [2, 0, 0]],
    ['what adds an error beside an old one with the same code', 'old-error.ts', [1, 1, 0]],
    ['nothing for old errors that move with an operand', 'old-error-inside.ts', [1, 0, 0]],
    ['what makes an old error say something else', 'old-error-reworded.ts', [0, 1, 0]],
    ['what trades an old error for a new one', 'old-error-traded.ts', [0, 1, 0]],
    ['what ends an expected error', 'expected-error.ts', [0, 1, 0]],
    ['nothing for an unused import that a new name joins', 'unused-import.ts', [1, 0, 0]],
    ['what breaks checked JavaScript', 'checked.js', [0, 1, 0]],
  ])('takes back %s', (_, name, expected) => {
    expect(counts(name)).toEqual(expected);
  });

  it.each(['unchecked.js', 'nocheck.ts'])('leaves an unproven rewrite in %s, which no compiler vouches for', (name) => {
    expect(inFile('left', name)).toMatchObject([{ cause: 'not-checked' }]);
    expect(readFile(folder, name)).toBe(FILES[name]);
  });

  it('leaves a chain that would nest too deeply for the compiler', () => {
    expect(counts('deep.ts')).toEqual([0, 0, 120]);
  });

  it('honours disable comments', () => {
    expect(counts('disabled.ts')).toEqual([0, 0, 0]);
  });

  it('leaves nothing for a second run', async () => {
    const { status, stdout } = await migrate(folder, [...ARRAY_FIRST, '--check', '--format', 'json']);
    expect(status).toBe(0);
    expect(placesOf(JSON.parse(stdout).takenBack)).toEqual(placesOf(report.takenBack));
  });
});

it('finds 20 guilty rewrites among 220 in a few checks', async () => {
  const text = Array.from({ length: 220 }, (_, index) =>
    (index % 11 === 0 ? GUILTY : UNPROVEN).replace(/head|first/, `item${index}`),
  ).join('');
  const { totals, checks } = await reportOf(createProject({ 'main.ts': text }), ARRAY_FIRST);
  expect(totals).toEqual({ applied: 200, takenBack: 20, left: 0 });
  expect(checks).toBeLessThan(20);
});

it('takes back what breaks only the emit of declarations', async () => {
  const folder = createProject(
    { 'main.ts': "export const size = 'wide' as string;\nconsole.log('narrow' as string);\n" },
    { declaration: true, isolatedDeclarations: true, allowJs: false },
  );
  const report = await reportOf(folder, ['--rule', 'prefer-ts-extras-safe-cast-to']);
  expect(report.takenBack).toMatchObject([{ error: { code: 9010 } }]);
  expect(report.applied).toHaveLength(1);
});

it('checks the project’s own declaration files in spite of skipLibCheck', async () => {
  const folder = createProject({
    'main.ts': UNPROVEN,
    'types.d.ts':
      "import type { first } from './main.js';\ntype Text<T extends string> = T;\nexport type Name = Text<ReturnType<typeof first>>;\n",
  });
  expect((await reportOf(folder, ARRAY_FIRST)).takenBack).toMatchObject([{ error: { file: 'types.d.ts' } }]);
});

it('takes back at once all rewrites whose package does not compile', async () => {
  const folder = createProject(
    {
      'node_modules/ts-extras/package.json': '{ "name": "ts-extras", "version": "1.3.0", "types": "index.d.ts" }',
      'node_modules/ts-extras/index.d.ts': 'export declare function arrayFirst<T>(list: T[], unknown?: Missing): T;',
      ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`file${index}.ts`, HARMLESS])),
    },
    { skipLibCheck: false },
  );
  const { totals, checks } = await reportOf(folder, ARRAY_FIRST);
  expect(totals).toEqual({ applied: 0, takenBack: 12, left: 0 });
  expect(checks).toBeLessThan(5);
});

it('applies what earlier rewrites reveal, lists changes of behaviour, and names the exports it touched', async () => {
  const check = 'export const has = (key: string, bag: Record<string, number>): boolean => key in bag;\n';
  const folder = createProject({
    'keys.ts': 'const point = { x: 1, y: 2 };\nconst found = Object.keys(point);\nexport const keys = found;\n',
    'same-type.ts':
      'export const has = (names: string[]) => {\n  const name = names[0];\n  return [name].length;\n};\n',
    'axes.ts': "import { keys } from './keys.js';\nconsole.log(keys as ('x' | 'y' | 'z')[]);\n",
    'check.ts': check,
    'list.ts': 'export type List = readonly unknown[];\n',
  });
  const report = await reportOf(folder, ['--preset', 'all']);
  expect(readFile(folder, 'axes.ts')).toContain('console.log(keys);');
  expect(readFile(folder, 'check.ts')).toBe(check);
  expect(report.left).toMatchObject([{ file: 'check.ts', cause: 'changes-behaviour' }]);
  expect(report.applied).toMatchObject([
    { file: 'axes.ts', changedExports: [] },
    { file: 'keys.ts', proven: false, changedExports: ['keys'] },
    { file: 'list.ts', proven: true, changedExports: [] },
    { file: 'same-type.ts', changedExports: [] },
  ]);
});

it('removes an import with its last use', async () => {
  const folder = createProject(
    {
      'aliases.ts': 'export type Prettify<T> = { [K in keyof T]: T[K] } & {};\n',
      'main.ts': "import type { Prettify } from './aliases.js';\n\nexport type Row = Prettify<{ id: number }>;\n",
    },
    { noUnusedLocals: false },
  );
  await reportOf(folder, ['--rule', 'prefer-type-fest-simplify']);
  expect(readFile(folder, 'main.ts')).toBe(
    "import type { Simplify } from 'type-fest';\n\nexport type Row = Simplify<{ id: number }>;\n",
  );
});
