import { expect, it } from 'vitest';
import { compilerOutput, installPackage, readFile, runEslint } from '../support/installed-package.js';
import { FIXED_SAMPLE, SAMPLE_FILES } from '../support/sample-project.js';

const TUPLE = "import type { ReadonlyTuple } from 'type-fest';\n\nexport type Point = ReadonlyTuple<number, 2>;\n";
const FIXED_TUPLE = "import type { TupleOf } from 'type-fest';\n\nexport type Point = Readonly<TupleOf<2, number>>;\n";

it.each([
  { eslint: '9.0.0', typescript: '5.1', typeFest: '4', tuple: TUPLE, left: ['has no TupleOf'] },
  { eslint: '9', typescript: '5', typeFest: '5', tuple: FIXED_TUPLE, left: [] },
  { eslint: '10', typescript: '6.0', typeFest: '6', tuple: FIXED_TUPLE, left: [] },
])(
  'fixes with ESLint $eslint, TypeScript $typescript and type-fest $typeFest',
  ({ tuple, left, typeFest, ...versions }) => {
    const folder = installPackage(
      { ...versions, 'type-fest': typeFest, 'ts-extras': '1' },
      { files: { ...SAMPLE_FILES, 'src/tuple.ts': TUPLE } },
    );
    const reports = runEslint(folder, ['--fix', 'src']);
    expect(reports.map((report) => report.message)).toEqual(left.map((text) => expect.stringContaining(text)));
    expect(readFile(folder, 'src/main.ts')).toBe(FIXED_SAMPLE);
    expect(readFile(folder, 'src/tuple.ts')).toBe(tuple);
    expect(compilerOutput(folder)).toBe('');
  },
);
