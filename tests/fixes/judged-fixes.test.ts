import { describe, expect, it } from 'vitest';
import { applyFix, compilerErrors, fixSafely, lintAndFix } from '../support/fix-safety.js';
import { isNative } from '../support/project.js';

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

  it.each([
    ['a private member', 'export class A { private head = (rows: string[]) => rows[0]; size = this.head.length; }'],
    [
      'a class behind one',
      'class B { head(rows: string[]) { return rows[0]; } }\nexport class A { private b = new B(); size = this.b.head.length; }',
    ],
    [
      'the method of a mixin',
      'export const mix = <T extends new (...all: any[]) => object>(Base: T) => class extends Base { head(rows: string[]) { return rows[0]; } };',
    ],
    ['a function with a property', "export function head(rows: string[]) { return rows[0]; }\nhead.label = 'head';"],
    [
      'a variable that a function sets in place',
      'let row: unknown;\nlet top: string | undefined;\n(function (rows: string[]): void { top = rows[0]; row = top; })([]);\nexport const head = top;\nconsole.log(row);',
    ],
  ])('is refused where it changes %s', (_, code) => {
    expectRefusal(code, FIRST, 'other files would see another type for');
  });

  it('is refused where it changes an interface inside a function, or the type of a setter', () => {
    const hook =
      'export function use() { interface State { bag: Record<string, unknown> } const state: State = { bag: {} }; return { state }; }';
    expectRefusal(hook, types('unknown-record'), 'is exported');
    const setter = "export class A { get name(): string { return ''; } set name(_: string | Promise<string>) {} }";
    expectRefusal(setter, types('promisable'), '`A.name`');
  });

  it('keeps the cast whose import brings globals in', () => {
    const files = {
      'node_modules/locales/package.json': '{ "name": "locales", "types": "index.d.ts" }',
      'node_modules/locales/index.d.ts': "export type Locale = 'en';\ndeclare global { const LOCALE: Locale; }",
    };
    const code =
      "import type { Locale } from 'locales';\nconst ALL: readonly 'en'[] = ['en'];\nexport function has(text: string): boolean { return ALL.includes(text as Locale); }";
    expect(fixSafely(code, helpers('array-includes'), { files }).output).toContain(
      'arrayIncludes(ALL, text as Locale)',
    );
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

describe('beside a module that does not resolve', () => {
  const REASON = 'the import of `@acme/unbuilt` does not resolve, so its values are unchecked; build or install';
  const files = {
    'relay.ts': "import type { Name } from '@acme/unbuilt';\nexport declare function take(name: Name): void;",
  };

  it.each([
    ['is handed to it', "import { take } from '@acme/unbuilt';", 'take(rows[0]);'],
    ['gets there through a variable', "import * as all from '@acme/unbuilt';", 'const row = rows[0]; all.take(row);'],
    ['is given its type', "import type { Name } from '@acme/unbuilt';", 'const row: Name = rows[0]; console.log(row);'],
    ['meets it behind another file', "import { take } from './relay.js';", 'take(rows[0]);'],
  ])('there is no autofix for a value that %s', (_, imports, body) => {
    expectRefusal(`${imports}\nexport function f(rows: string[]): void { ${body} }`, FIRST, REASON, {
      files,
      compiles: false,
    });
  });

  it('other code of the file is fixed', () => {
    const code =
      "import { take } from '@acme/unbuilt';\nexport function f(rows: string[]): unknown { take(); return rows[0]; }";
    expect(fixSafely(code, FIRST, { compiles: false }).output).toContain('arrayFirst(rows)');
  });
});

describe('a file in several programs', () => {
  const code = 'export function f(rows: string[]): string { return rows[0]; }';
  const loose = { strict: false };
  const strict = (rest) =>
    JSON.stringify({ compilerOptions: { strict: true, module: 'preserve', types: [], skipLibCheck: true }, ...rest });

  it.each([
    [
      'a stricter tsconfig includes it',
      { 'tsconfig.strict.json': strict({ files: ['main.ts'] }) },
      'tsconfig.strict.json',
    ],
    [
      'an app imports it',
      { 'app/tsconfig.json': strict({}), 'app/use.ts': "import '../main.js';" },
      'app/tsconfig.json',
    ],
  ])('must stand where %s', (_, files, name) => {
    expectRefusal(code, FIRST, `under ${name}`, { compilerOptions: loose, files: { ...files, 'main.ts': code } });
  });

  it('need not stand in a project that does not load it', () => {
    const files = { 'app/tsconfig.json': strict({}), 'app/use.ts': 'export {};', 'main.ts': code };
    expect(fixSafely(code, FIRST, { compilerOptions: loose, files }).output).toContain('arrayFirst');
  });
});

it('names no type of type-fest in declarations that a dependent package could not write', () => {
  const code = 'export type Names = string | string[];';
  const files = {
    'package.json': JSON.stringify({ name: 'lib', private: true, type: 'module', dependencies: { 'type-fest': '*' } }),
    'app/package.json': JSON.stringify({ name: 'app', dependencies: { lib: '*' } }),
    'app/tsconfig.json': JSON.stringify({ compilerOptions: { declaration: true } }),
  };
  expect(fixSafely(code, types('arrayable'), { files }).output).toContain('Arrayable');
  files['app/node_modules/type-fest/package.json'] = '{ "name": "type-fest", "version": "4.0.0" }';
  expectRefusal(code, types('arrayable'), '`Names`', { files });
});
