import { beforeAll, describe, expect, it } from 'vitest';
import { readFile } from '../../support/installed-package.js';
import { createProject } from '../../support/project.js';
import { ARRAY_FIRST, migrate, placesOf, HARMLESS } from '../support.js';

const MANIFEST = { type: 'module', dependencies: { 'ts-extras': '*' }, devDependencies: { prettier: '*' } };
const withPrettier = (config, files) =>
  createProject({ 'package.json': JSON.stringify(MANIFEST), '.prettierrc': config, ...files });

const LINE = 'console.log(names[0], "and the others");';
const FORMATTED = `declare const names: string[];\n${LINE}\nconsole.log(names[0]);\n`;

describe('where the project has Prettier', () => {
  let folder, report, stderr;
  beforeAll(async () => {
    folder = withPrettier(`{ "printWidth": ${LINE.length} }`, {
      '.prettierignore': 'ignored.ts\n',
      'formatted.ts': FORMATTED,
      'ignored.ts': FORMATTED,
      'by-hand.ts': `${FORMATTED}console.log( 1 );\n`,
      'directive.ts': 'declare const names: string[];\n// @ts-expect-error\nconsole.log(names[0], names.isNotThere);\n',
    });
    const result = await migrate(folder, [...ARRAY_FIRST, '--format', 'json']);
    [report, stderr] = [JSON.parse(result.stdout), result.stderr];
  });

  it('keeps a formatted file formatted, and gives places in that text', () => {
    expect(readFile(folder, 'formatted.ts')).toBe(`import { arrayFirst } from "ts-extras";

declare const names: string[];
console.log(
  arrayFirst(names),
  "and the others",
);
console.log(arrayFirst(names));
`);
    const applied = report.applied.filter(({ file }) => file === 'formatted.ts');
    expect(placesOf(applied)).toEqual(['formatted.ts:5', 'formatted.ts:8']);
  });

  it.each(['ignored.ts', 'by-hand.ts', 'directive.ts'])('does not format %s', (name) => {
    expect(readFile(folder, name)).toContain('console.log(arrayFirst(names), ');
  });

  it('says where formatting would have added an error', () => {
    expect(stderr).toContain('Warning: directive.ts is not formatted');
  });
});

it('migrates all the same where Prettier fails', async () => {
  const folder = withPrettier('{ "plugins": ["not-installed"] }', { 'main.ts': HARMLESS });
  const { status, stderr } = await migrate(folder, ARRAY_FIRST);
  expect(stderr).toMatch(/Warning: Prettier fails.*main\.ts.*not-installed/);
  expect(status).toBe(0);
  expect(readFile(folder, 'main.ts')).toContain('arrayFirst');
});
