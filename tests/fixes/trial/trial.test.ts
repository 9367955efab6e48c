import { describe, expect, it } from 'vitest';
import { applyFix, compilerErrors, fixSafely, lintAndFix } from '../../support/fix-safety.js';
import { isNative } from '../../support/project.js';

const helpers = (...names) => names.map((name) => `prefer-ts-extras-${name}`);
const types = (...names) => names.map((name) => `prefer-type-fest-${name}`);
const FIRST = helpers('array-first');

/** The one report stays a suggestion, for this reason. */
function expectRefusal(code, rules, reason, settings) {
  const { reports, output } = fixSafely(code, rules, settings);
  expect(output).toBe(code);
  expect(reports).toHaveLength(1);
  expect(reports[0].suggestions).toHaveLength(1);
  expect(reports[0].message).toContain(reason);
}

describe('a new error', () => {
  it('is quoted with its line', () => {
    const code = 'export function size(rows: string[]): number {\n  const row = rows[0];\n  return row.length;\n}\n';
    expectRefusal(code, FIRST, `No autofix: line 3 would fail with "'row' is possibly 'undefined'".`);
  });

  it('keeps its words when a long type is cut', () => {
    const code = `declare function take(row: { aVeryLongFieldName: 1; andAnotherOne: 2 }): void;
export function f(rows: { aVeryLongFieldName: 1; andAnotherOne: 2 }[]): void { take(rows[0]); }`;
    expectRefusal(code, FIRST, `"Argument of type '{ aVeryLongFieldName: 1; andAno…' is not assignable to`);
  });

  it('holds back only the guilty, also among many in one function', () => {
    const lists = Array.from({ length: 12 }, (_, index) => `list${index}`);
    const reads = lists.map((list, index) => `${list}[0]${index % 5 === 1 ? '' : '?'}.length`);
    const code = `export function f(${lists.map((list) => `${list}: string[]`)}): unknown { return [${reads.join(', ')}]; }`;
    const { output } = fixSafely(code, FIRST);
    expect(output.match(/\w+\[0\]/g)).toEqual(['list1[0]', 'list6[0]', 'list11[0]']);
  });

  it('counts where a suppression goes unused', () => {
    const code = `const sizes = { s: 1 };
export function f(): void {
  for (const name of Object.keys(sizes)) {
    console.log(name);
    // @ts-expect-error a string is no key
    console.log(sizes[name]);
  }
}`;
    expect(fixSafely(code, helpers('object-keys')).output).toBe(code);
  });

  it('is told from an old one beside it', () => {
    const code = 'export function f(rows: string[]): string | undefined {\n  rows.nothing();\n  return rows[0];\n}\n';
    expect(fixSafely(code, FIRST, { compiles: false }).output).toContain('arrayFirst(rows)');
  });

  it('follows the options of the project', () => {
    const code = 'export function f(rows: string[]): string { return rows[0]; }';
    expect(fixSafely(code, FIRST).output).toBe(code);
    expect(fixSafely(code, FIRST, { compilerOptions: { strict: false } }).output).toContain('arrayFirst(rows)');
  });
});

describe('a rewrite that compiles', () => {
  it('is refused if a used value becomes never', () => {
    const code = 'export function f(seen: Set<string>, name: string): void { if (!seen.has(name)) seen.add(name); }';
    expectRefusal(code, helpers('set-has'), 'on line 1, `name` would become `never`');
  });

  it('is not blamed for an `any` that a failed overload has left in a callback', () => {
    const code = `declare function run(step: (text: any) => number): 1;
declare function run(step: (text: string) => boolean): 2;
export const f = (names: string[]): unknown => run((text) => text.trim() === names.join('-'));`;
    expect(fixSafely(code, helpers('array-join')).output).toContain('arrayJoin(names');
  });

  it('is refused if another file would see another type', () => {
    expectRefusal('export const head = (rows: string[]) => rows[0];', FIRST, 'another type for `head`');
    expectRefusal('export class A { head(rows: string[]) { return rows[0]; } }', FIRST, 'another type for `A.head`');
    expectRefusal(
      'const head = (rows: string[]) => rows[0];\nexport default { head };',
      FIRST,
      isNative ? '`head`' : '`default`',
    );
  });

  it('is fixed if the export is only spelled in another way', () => {
    const code = 'export const names = (table: Record<string, 1>) => Object.keys(table).length;';
    expect(fixSafely(code, helpers('object-keys')).output).toContain('objectKeys(table)');
  });

  it('is refused where it changes a member that `stripInternal` hides', () => {
    const code = '/** @internal */\nexport const head = (rows: string[]) => rows[0];';
    expectRefusal(code, FIRST, '`head`', { compilerOptions: { declaration: true, stripInternal: true } });
  });

  it('is refused where another file reads a private member by its name', () => {
    const code = 'export class A { private head = (rows: string[]) => rows[0]; size = this.head.length; }';
    expect(fixSafely(code, FIRST).output).toContain('arrayFirst');
    const files = { 'a.test.ts': "import { A } from './main.js';\nnew A()['head'](['a']).length;", 'main.ts': code };
    expectRefusal(code, FIRST, '`A.head`', { files });
  });

  it('takes a declaration file as its own output', () => {
    const settings = { fileName: 'api.d.ts' };
    expectRefusal('export type Bag = Record<string, unknown>;', types('unknown-record'), '`Bag` is exported', settings);
    const { output } = fixSafely('export type Names = string | string[];', types('arrayable'), settings);
    expect(output).toContain('Arrayable<string>');
  });
});

it('gives quick fixes that each compile alone', () => {
  const code = `const sizes = { s: 1, m: 2 };
export function f(rows: string[]): unknown {
  const names = Object.keys(sizes);
  const first = names[0];
  return [names.join('-'), first?.length, rows[0], Object.values(sizes).at(0)];
}`;
  const rules = helpers('object-keys', 'object-values', 'array-first', 'array-join', 'array-at');
  const { reports, filePath } = fixSafely(code, rules);
  const fixes = reports.flatMap(({ fix }) => fix ?? []);
  expect(fixes).toHaveLength(6);
  for (const fix of fixes) expect(compilerErrors(filePath, applyFix(code, fix))).toEqual([]);
});

it('autofixes without types only what cannot change a type', () => {
  const code = 'export type Names = string | string[];\nexport const size = Object.keys({ a: 1 }).length;';
  const { output, remaining } = lintAndFix(code, [...types('arrayable'), ...helpers('object-keys')], { types: false });
  expect(output).toContain('Arrayable<string>');
  expect(remaining.map(({ message }) => message)).toEqual([expect.stringContaining('without type information')]);
});
