import { expect, it } from 'vitest';
import { readFile } from '../../support/installed-package.js';
import { createProject } from '../../support/project.js';
import { ARRAY_FIRST, migrate, reportOf, UNPROVEN } from '../support.js';

/** Far more work than any file gets for free, and no error. */
const HEAVY = `type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Times<T, U> = T extends unknown ? (U extends unknown ? (T extends U ? T : never) : never) : never;
type Heavy<Prefix extends string> = Times<\`\${Prefix}\${Digit}\${Digit}\${Digit}\`, \`\${Digit}\${Digit}\`>;
`;

it('takes back a rewrite that makes another file costly to check, and keeps its neighbours', async () => {
  const folder = createProject({
    'source.ts': UNPROVEN + UNPROVEN.replace('first', 'harmless'),
    'user.ts': `import type { first } from './source.js';\n${HEAVY}
type Choose<T> = undefined extends T ? Heavy<T extends string ? 'a' : never> : 'cheap';
export type Result = Choose<ReturnType<typeof first>>;\n`,
  });
  const { stdout } = await migrate(folder, ARRAY_FIRST);
  expect(stdout).toMatch(/because they slow the compiler down\n {2}source\.ts:3:43 .*\n {4}user\.ts {2}Checking this/);
  expect(readFile(folder, 'source.ts')).toMatch(/first = .* names\[0\];\n.*harmless = .* arrayFirst\(names\)/);
});

it('takes back a rewrite that keeps a recursive type from ending', async () => {
  const lists = Array.from({ length: 40 }, (_, index) => `export type List${index} = Members<'a${index}' | 'b'>;\n`);
  const text = `type Merge<U> = (U extends unknown ? (part: U) => void : never) extends (whole: infer I) => void ? I : never;
type Members<U, Done extends unknown[] = []> =
  Merge<U extends unknown ? () => U : never> extends () => infer Last ? Members<Exclude<U, Last>, [Last, ...Done]> : Done;
${lists.join('')}`;
  const report = await reportOf(createProject({ 'main.ts': text }), [
    '--rule',
    'no-reinvented-type,prefer-type-fest-union-to-intersection',
  ]);
  expect(report).toMatchObject({ applied: [], takenBack: [{ line: 1, cause: 'cost' }] });
});

it('does not mind a file that was always costly', async () => {
  const folder = createProject({ 'main.ts': `${HEAVY}export type Result = Heavy<'a'>;\n${UNPROVEN}` });
  expect((await reportOf(folder, ARRAY_FIRST)).totals).toEqual({ applied: 1, takenBack: 0, left: 0 });
});
