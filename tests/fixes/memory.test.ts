import path from 'node:path';
import { Linter } from 'eslint';
import { afterEach, expect, it, vi } from 'vitest';
import plugin from '../../src/index.js';
import { OutOfTime } from '../../src/judge/budget.js';
import { Examiner } from '../../src/judge/examiner.js';
import { applyFix } from '../support/fix-safety.js';
import { createProject, typedParser, writeFiles } from '../support/project.js';

const CODE = `import { take } from './take.js';
export function head(rows: string[]): void { take(rows[0]); }
export function other(): void { console.log(1); }
`;
const takes = (type) => ({ 'take.ts': `export declare function take(value: ${type}): void;` });

/** Lints one text after another, as an editor does, and says of each whether the compiler had to try anything. */
function openEditor(files) {
  const folder = createProject(files);
  const linter = new Linter({ cwd: folder });
  const config = {
    files: ['**/*.ts'],
    plugins: { typefest: plugin },
    languageOptions: { parser: typedParser },
    rules: { 'typefest/prefer-ts-extras-array-first': 'error' },
  };
  const examinations = vi.spyOn(Examiner.prototype, 'faultsOf');
  const lint = (text) => {
    examinations.mockClear();
    const reports = linter.verify(text, config, path.join(folder, 'main.ts'));
    const [report] = reports;
    return {
      fixes: reports.flatMap(({ fix }) => fix ?? []),
      hasFix: Boolean(report?.fix),
      message: report?.message,
      isTried: examinations.mock.calls.length > 0,
    };
  };
  return { folder, lint };
}

afterEach(() => vi.restoreAllMocks());

it('tries nothing in a file without reports', () => {
  expect(openEditor().lint('export const a = 1;')).toMatchObject({ message: undefined, isTried: false });
});

it('keeps a verdict while another function is edited, and moves its line', () => {
  const { lint } = openEditor(takes('string'));
  expect(lint(CODE)).toMatchObject({ hasFix: false, isTried: true });
  expect(lint(CODE)).toMatchObject({ hasFix: false, isTried: false });
  expect(lint(CODE.replace('log(1)', 'log(12)'))).toMatchObject({ hasFix: false, isTried: false });

  const [imports, head, other] = CODE.split('\n');
  lint([imports, other, head].join('\n'));
  expect(lint([imports, other.replace(';', ';\n'), head].join('\n'))).toMatchObject({
    message: expect.stringContaining('line 4 would fail'),
    isTried: false,
  });
});

it('tries again when its own function or another file changes', () => {
  const { folder, lint } = openEditor(takes('unknown'));
  expect(lint(CODE)).toMatchObject({ hasFix: true });
  expect(lint(CODE.replace('rows[0]', 'rows[0].length'))).toMatchObject({ hasFix: false });
  expect(lint(CODE)).toMatchObject({ hasFix: true });
  writeFiles(folder, takes('string'));
  expect(lint(CODE)).toMatchObject({ hasFix: false, isTried: true });
});

it('stops making each keystroke wait for a file that is too slow', () => {
  const { lint } = openEditor(takes('unknown'));
  Examiner.prototype.faultsOf.mockImplementation(() => {
    throw new OutOfTime();
  });
  const typed = (number) => lint(CODE.replace('rows[0]);', `rows[0]); void ${number};`)).isTried;
  expect([1, 12, 123, 1234].map(typed)).toEqual([true, true, false, false]);
});

it('keeps a refusal in the next pass of --fix, though its neighbour has been fixed', () => {
  const { lint } = openEditor(takes('string'));
  const code = CODE.replace('take(rows[0]);', "console.log(take(rows[0]), ['a'][0]);");
  const fixed = applyFix(code, lint(code).fixes[0]);
  expect(fixed).toContain("take(rows[0]), arrayFirst(['a'])");
  expect(lint(fixed)).toMatchObject({ hasFix: false, isTried: false });
});
