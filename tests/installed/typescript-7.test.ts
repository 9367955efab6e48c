import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import {
  compilerOutput,
  eslintConfig,
  installPackage,
  packedTarball,
  readFile,
  runEslint,
  runTool,
  tsconfig,
  USUAL_VERSIONS,
} from '../support/installed-package.js';
import { temporaryFolder, writeFiles } from '../support/project.js';
import { fixAndMigrate, initialise, installTool, shell, STOCK } from '../support/user-steps.js';

const SOURCES = {
  'tsconfig.json': tsconfig(),
  // Version 6 takes half of a surrogate pair for the first character, and version 7 the whole.
  'src/names.ts': `type Head = '😀' extends \`\${infer First}\${string}\` ? First : never;
export declare const names: Head extends '😀' ? string[] : string;\n`,
  'src/main.ts': "import { names } from './names.js';\n\nexport const last = (): unknown => names.at(-1);\n",
};

const engineIn = (folder) =>
  runEslint(folder, ['src/main.ts']).some(({ ruleId }) => ruleId.endsWith('array-at')) ? 'native' : 'parser';

describe.each([
  ['npm', 'npm install -D'],
  ['pnpm', 'pnpm add -D'],
])('in an empty project, with the latest eslint and typescript from %s', (manager, add) => {
  let folder;
  beforeAll(() => {
    if (manager === 'pnpm') installTool('pnpm@10');
    folder = temporaryFolder('seven-');
    writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
    shell(`${add} eslint typescript && ${add} ${packedTarball()}`, folder);
  }, 300_000);

  it('the presets get their types from version 7, which stays the tsc', () => {
    const list = '[typefest.configs.all, typefest.configs.sorting]';
    writeFiles(folder, {
      ...SOURCES,
      'eslint.config.js': eslintConfig(list),
      'loose.ts': 'export default { b: 1, a: 2 };',
    });
    expect(compilerOutput(folder, ['--version'])).toMatch(/^Version 7/);
    expect(engineIn(folder)).toBe('native');
    expect(runEslint(folder, ['loose.ts']).map(({ ruleId }) => ruleId)).toEqual(['typefest/sort-keys']);
    expect(runTool(folder, 'eslint', ['--print-config', 'src/main.ts']).stdout).not.toContain('projectService');
  });

  it('--init, --fix and typefest-migrate leave code that it compiles', () => {
    for (const name of ['eslint.config.js', 'loose.ts']) fs.rmSync(path.join(folder, name), { force: true });
    writeFiles(folder, { ...SOURCES, 'src/stock.ts': STOCK });
    initialise(folder);
    fixAndMigrate(folder);
    expect(readFile(folder, 'src/stock.ts')).toMatch(/= UnknownRecord;[^]*= objectKeys\(stock\);[^]*arrayAt/);
    expect(compilerOutput(folder)).toBe('');
  });
});

it('with version 6 under the name typescript, adapt chooses the engine', () => {
  const versions = { typescript: 'npm:@typescript/typescript6', '@typescript/native': 'npm:typescript@7' };
  const folder = installPackage({ ...USUAL_VERSIONS, ...versions }, { files: SOURCES });
  const engineWith = (list) => {
    writeFiles(folder, { 'eslint.config.js': eslintConfig(list) });
    return engineIn(folder);
  };
  expect(engineWith('[typefest.configs.all]')).toBe('parser');
  expect(engineWith("typefest.adapt(typefest.configs.all, { types: 'native' })")).toBe('native');
});

it('beside version 7.0, which has no API, the rules get their types from the parser', () => {
  const files = { ...SOURCES, 'src/stock.ts': STOCK, 'eslint.config.js': eslintConfig('[typefest.configs.all]') };
  const folder = installPackage({ ...USUAL_VERSIONS, typescript: '7.0' }, { files });
  expect(engineIn(folder)).toBe('parser');
  fixAndMigrate(folder);
  expect(readFile(folder, 'src/stock.ts')).toContain('= objectKeys(stock);');
  expect(compilerOutput(folder)).toBe('');
});
