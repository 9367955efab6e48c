import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { compilerErrors } from '../../support/fix-safety.js';
import { createProject } from '../../support/project.js';
import { migrate, placesOf, reportOf } from '../support.js';

const read = (folder, name) => fs.readFileSync(path.join(folder, name), 'utf8');

it('removes casts, suppressions and copies under `gains`, and counts them', async () => {
  const folder = createProject({
    'util.ts': 'export const notNull = <T>(value: T | null | undefined): value is T => value != null;\n',
    'main.ts': `import { notNull } from './util.js';
const widths = { left: 1, right: 2 };
const SIDES = ['left', 'right'] as const;
export const sides = Object.keys(widths) as (keyof typeof widths)[];
export const last = [1, null].filter(notNull).at(-1);
export function isSide(text: string): boolean {
  // @ts-expect-error no member
  return SIDES.includes(text);
}
`,
  });
  const { stdout } = await migrate(folder, ['--preset', 'gains', '--check']);
  expect(stdout).toContain('Would remove 1 cast, 1 suppression, and 1 local copy.');

  const report = await reportOf(folder, ['--preset', 'gains']);
  expect(report.removed).toEqual({ casts: 1, suppressions: 1, copies: 1 });
  const main = read(folder, 'main.ts');
  expect(main).toContain('sides: (keyof typeof widths)[] = objectKeys(widths);');
  expect(main).toContain('.at(-1)');
  expect(main).not.toContain('@ts-expect-error');
  expect(read(folder, 'util.ts')).toContain('export { notNull };');
  expect(compilerErrors(path.join(folder, 'main.ts'), main)).toEqual([]);
});

it('keeps a cast that another file needs, and applies the plain form', async () => {
  const folder = createProject({
    'main.ts': `const widths = { left: 1, right: 2 };
export const sides = () => Object.keys(widths) as ('left' | 'right' | 'top')[];\n`,
    'user.ts': "import { sides } from './main.js';\nsides().push('top');\n",
  });
  await reportOf(folder, ['--rule', 'prefer-ts-extras-object-keys']);
  const main = read(folder, 'main.ts');
  expect(main).toContain('objectKeys(widths) as (');
  expect(compilerErrors(path.join(folder, 'main.ts'), main)).toEqual([]);
});

it('takes back a rewrite that makes a used value `never`, and keeps its neighbour', async () => {
  const folder = createProject({
    'main.ts': `export function add(seen: Set<string>, known: Set<string>, name: string, other: string): void {
  if (known.has(other)) return;
  if (!seen.has(name)) seen.add(name);
}\n`,
  });
  const { applied, takenBack } = await reportOf(folder, ['--rule', 'prefer-ts-extras-set-has']);
  expect(placesOf(applied)).toEqual(['main.ts:4']);
  expect(takenBack).toMatchObject([{ cause: 'loss', error: { message: '`name` would become `never`.' } }]);
});

it('leaves a rewrite that would read worse', async () => {
  const folder = createProject({ 'main.ts': 'export const f = (row: number[]): unknown => [row[0], row[1]];\n' });
  const { applied, left } = await reportOf(folder, ['--rule', 'prefer-ts-extras-array-first']);
  expect(applied).toEqual([]);
  expect(left[0].reason).toContain('`row[1]` is read beside it');
});
