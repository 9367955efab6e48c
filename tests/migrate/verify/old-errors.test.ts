import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createProject, ts } from '../../support/project.js';
import { ARRAY_FIRST, reportOf } from '../support.js';

/** `@` becomes a name of the piece's own, and `^` the name that the file before exports. */
const PIECES = {
  harmless: 'export const @ = (names: string[]) => [names[0]];',
  guilty: 'export function @(names: string[]): string {\n  return names[0];\n}',
  guiltyBesideOld: 'export function @(names: string[]): string {\n  missing();\n  return names[0];\n}',
  oldMismatch: "export const @: number = '';",
  oldInOperand: 'export const @ = [(1).nope][0];',
  oldImport: "import { gone as @ } from 'not-installed';\nconsole.log(@);",
  oldUnusedName: 'const @ = 1;',
  oldUnusedDirective: '// @ts-expect-error\nexport const @ = 1;',
  // The compiler prints these members in the order in which it first met them, and cuts the list short.
  oldLongUnion: `export const @: ${[...'abcdefghijklmnopqrstuvwxyz'].map((letter) => `'${letter.repeat(30)}'`).join(' | ')} = 1;`,
  meetsUnionFirst: `export const @ = ['${'z'.repeat(30)}', '${'y'.repeat(30)}'] as const;`,
  oldCycle: 'export const @ = () => @Back();\nconst @Back = () => @();',
  usesNeighbour: 'export const @: number = ^.length;',
};

function textOf(kinds, number) {
  const pieces = kinds.map((kind, index) =>
    PIECES[kind].replaceAll(/@(?!ts)/g, `${kind}${index}`).replaceAll('^', 'neighbour'),
  );
  const neighbour =
    number === 0 ? "const neighbour = '';" : `import { shared as neighbour } from './${number - 1}.js';`;
  const shared = "const parts = String(neighbour).split(',');\nexport const shared = parts[0];";
  return [neighbour, shared, ...pieces, ''].join('\n');
}

function errorsOf(folder) {
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(`${folder}/tsconfig.json`, {}, ts.sys);
  return ts
    .getPreEmitDiagnostics(ts.createProgram(fileNames, options))
    .map(({ file, code }) => `${file.fileName} ${code}`);
}

const projects = fc.array(fc.array(fc.constantFrom(...Object.keys(PIECES)), { minLength: 4, maxLength: 9 }), {
  minLength: 3,
  maxLength: 6,
});

it.each(fc.sample(projects, { seed: 13, numRuns: 4 }).map((files) => ({ files })))(
  'takes back just the guilty rewrites in project %#, which starts with errors',
  async ({ files }) => {
    const folder = createProject(
      Object.fromEntries(files.map((kinds, number) => [`${number}.ts`, textOf(kinds, number)])),
    );
    const before = errorsOf(folder);
    const { takenBack } = await reportOf(folder, ARRAY_FIRST);
    expect(errorsOf(folder)).toEqual(before);
    const guiltyIn = (kinds, number) => [
      ...kinds.filter((kind) => kind.startsWith('guilty')),
      ...(files[number + 1]?.includes('usesNeighbour') ? ['shared'] : []),
    ];
    expect(takenBack.map(({ file }) => file)).toEqual(
      files.flatMap((kinds, number) => guiltyIn(kinds, number).map(() => `${number}.ts`)),
    );
  },
);
