import fc from 'fast-check';
import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { fixSafely, lintAndFix } from '../support/fix-safety.js';
import { plainParser } from '../support/project.js';

const RULES = Object.keys(plugin.rules).filter((name) => /type-fest|reinvented/.test(name));
const only = (...names) => names.map((name) => `prefer-type-fest-${name}`);

function expectUnfixed(code, rules, reason, settings) {
  const { reports, output } = fixSafely(code, rules, settings);
  expect(reports.map(({ message }) => message).join()).toContain(reason);
  expect(output).toBe(code);
}

describe('a type that would come to refer to itself is not fixed', () => {
  it.each([
    'type Branch = 1 | Tree;\nexport type Tree = readonly [Branch, ...Branch[]];',
    "export interface Box { make: new () => Box['make'] }",
    'export declare const make: new () => typeof make;',
    'export interface Box<T = new () => Box> { value: T }',
  ])('%s', (code) => expectUnfixed(code, only('non-empty-tuple', 'constructor'), 'refer to itself'));

  it('unless the compiler accepts the circle', () => {
    const code = 'type Maker = new (parts: Maker[]) => Date;\nconsole.log(null as Maker | null);\nexport {};';
    expectUnfixed(code, only('constructor'), 'refer to itself', { types: false });
    expect(fixSafely(code, only('constructor')).output).toContain('Maker = Constructor<Date, [parts: Maker[]]>');
  });

  it.each([true, false])('through another file, with types %s', (types) => {
    const code = "import type { Branch } from './other.js';\nexport type Tree = readonly [Branch, ...Branch[]];";
    const other = "import type { Tree } from './main.js';\nexport type Branch = 1 | Tree;";
    expectUnfixed(code, only('non-empty-tuple'), 'refer to itself', {
      types,
      files: { 'main.ts': code, 'other.ts': other },
    });
  });
});

describe('an imported alias', () => {
  const code = "import type { Prettify } from './index.js';\nexport type A<T> = Prettify<T>;\n";
  const barrels = {
    'index.ts': "export * from './loop.js';\nexport type * from './types/index.js';",
    'loop.ts': "export * from './index.js';",
    'types/index.ts': "import type { Flat } from './flat.js';\nexport type { Flat as Prettify };",
  };

  describe.each([true, false])('with types %s', (types) => {
    const lint = (flat) => fixSafely(code, only('simplify'), { types, files: { ...barrels, 'types/flat.ts': flat } });

    it.each([
      'export type Flat<S> = {} & { [P in keyof S]: S[P] };',
      "export type { Simplify as Flat } from 'type-fest';",
      "import type { Simplify } from 'type-fest';\nexport type Flat<S> = Simplify<S>;",
    ])('is followed through re-exports to %s', (flat) => expect(lint(flat).output).toContain('= Simplify<T>'));

    it.each([
      'export type Flat<S> = { [P in keyof S]: Flat<S[P]> } & {};',
      'export type Flat<S> = { [P in keyof S]?: S[P] } & {};',
      'export interface Flat<S> { value: S }',
    ])('is not fixed by its name when it is %s', (flat) => expect(lint(flat).output).toBe(code));
  });

  it('is read from an ambient module', () => {
    const files = { 'ambient.d.ts': "declare module 'helpers' { export type Prettify<T> = T[]; }" };
    expectUnfixed(code.replace('./index.js', 'helpers'), only('simplify'), 'defined in another way', { files });
  });

  it('is no copy if it takes keys that the original refuses', () => {
    const definition = '{ [P in keyof T]: P extends K ? NonNullable<T[P]> : T[P] }';
    const files = { 'aliases.ts': `export type NonNullableBy<T, K> = ${definition};` };
    const use = "import type { NonNullableBy } from './aliases.js';\nexport type A = NonNullableBy<{ a: 1 }, 'b'>;";
    expectUnfixed(use, only('set-non-nullable'), 'only keys', { files });
  });
});

it.each([true, false])('leaves an alias by whose name a function infers, with types %s', (types) => {
  const code = `interface User { id: 1; name: string }
declare function create<T>(data: Omit<T, 'id'>): T;
export const save = (data: Omit<User, 'id'>): 1 => create(data).id;`;
  expectUnfixed(code, only('except'), 'No autofix', { types });
});

it('keeps a recursive conditional type assignable to its twin', () => {
  const definition = `type Inner<T> = T extends readonly any[] ? (number extends T['length'] ? Draft<T[number]>[] : T) : T;
export type Draft<T> = T extends string ? T : T extends object ? Inner<T> : T;`;
  const code = `import type { Draft as Twin } from './twin.js';
${definition}
export const pass = <T,>(draft: Draft<T>): Twin<T> => draft;`;
  expectUnfixed(code, only('array-element'), 'recursive', { files: { 'twin.ts': definition } });
});

it('leaves a type that a conditional narrows', () => {
  const code = `type Text<S extends string> = S;
export type A<T> = T[keyof T] extends string ? Text<T[keyof T]> : never;`;
  expectUnfixed(code, only('value-of'), 'narrows');
});

it('leaves the type of a decorated member where it becomes metadata', () => {
  const code = `const mark = (..._: unknown[]) => {};
export class A { @mark list: readonly unknown[] = []; }`;
  const compilerOptions = { experimentalDecorators: true, emitDecoratorMetadata: true };
  expectUnfixed(code, only('unknown-array'), 'metadata', { compilerOptions });
  expect(
    fixSafely(code, only('unknown-array'), { compilerOptions: { experimentalDecorators: true } }).remaining,
  ).toEqual([]);
});

it('keeps merged and global declarations identical to their twins', () => {
  const body =
    "interface Shared<T extends readonly unknown[]> { a: Omit<{ a: 1; b: 2 }, 'a'>; b: T[number]; c: new (a: 1) => T }";
  const code = `export {};\ndeclare global { ${body} }\n`;
  expect(fixSafely(code, RULES, { files: { 'twin.d.ts': body } }).remaining).toMatchObject([
    { message: expect.stringContaining('`global.Shared.a` is exported') },
  ]);
});

it('keeps constructors assignable and inferable', () => {
  const code = `declare const none: new () => Date;
declare const optional: new (a?: number) => Date;
export const more: new (a: number) => object = none;
export const made = new optional(undefined);
declare function make<T, A extends unknown[]>(type: new (...args: A) => T, ...args: A): T;
export const date = (): Date => make(optional, 1);\n`;
  const settings = { compilerOptions: { exactOptionalPropertyTypes: true }, sameBehaviour: false };
  expect(fixSafely(code, only('constructor'), settings).remaining).toEqual([]);
});

it('keeps comments, wherever they stand in the type', () => {
  const code = `export type A = /* a */ string /* b */ | // c
  Array</* d */ string>;
export type B = new (/* e */ a: 1, // f
) => /* g */ Date;
export type C = readonly /* h */ unknown[];\n`;
  expect(fixSafely(code, only('arrayable', 'constructor', 'unknown-array')).remaining).toEqual([]);
});

it('finishes types that lie inside each other in one run', () => {
  const code = `export interface User { id: 1; name: string }
export type A = Array<[keyof User, User[keyof User]]>;
export type B = (new () => readonly unknown[]) | (new () => ReadonlyArray<unknown>)[];\n`;
  const { output, remaining } = fixSafely(code, RULES);
  expect(output).toContain('A = Entries<User>');
  expect(output).toContain('B = Arrayable<Constructor<UnknownArray, []>>');
  expect(remaining).toEqual([]);
});

it('only suggests past the depth limit', () => {
  const deep = `${'Set<'.repeat(150)}1${'>'.repeat(150)}`;
  const code = `export type A = ${deep} | ${deep}[];`;
  const { reports } = lintAndFix(code, only('arrayable'), { types: false });
  expect(reports.map(({ message, suggestions }) => [message.includes('100 levels'), suggestions.length])).toEqual([
    [true, 1],
  ]);
});

it('never throws on a type that parses, however little sense it makes', () => {
  const { type } = fc.letrec((tie) => {
    const forms = `_ | _; _ & _; _[]; readonly _[]; [_, ..._[]]; readonly [_, ..._[]]; _[_]; _[keyof _]; keyof _;
      _ extends _ ? _ : _; { [K in keyof _] }; { -readonly [K in keyof _]: _ }; new (a, ...b: _) => _; new (...b) => _;
      (...a: Parameters<_>) => _; Omit<_, _>; Omit<_>; Record<_, _>; Promise<_>; Prettify<_>; Tuple<_, _>; IfAny<_, _>;
      Opaque<_, _>; _ & { __brand }; import('type-fest').Mutable<_>; TF.ReadonlyTuple<_>; Awaited<ReturnType<_>>`;
    const leaves = [
      'T',
      'A',
      'string',
      'number',
      'unknown',
      'never',
      "'a'",
      "'length'",
      'this',
      'infer U',
      'typeof a',
      'Omit',
    ];
    const fill = (form) =>
      fc.tuple(tie('type'), tie('type'), fc.boolean()).map(([first, second, isAlike]) => {
        let count = 0;
        return form.replaceAll(/(?<!\w)_(?!\w)/g, () => `(${isAlike || count++ === 0 ? first : second})`);
      });
    return { type: fc.oneof({ maxDepth: 3 }, fc.constantFrom(...leaves), ...forms.split(/;\s+/).map(fill)) };
  });
  const parses = (code) => new Linter().verify(code, { languageOptions: { parser: plainParser } }).length === 0;
  const types = fc
    .sample(type, { seed: 1, numRuns: 120 })
    .filter((text) => text.length < 600 && parses(`type A = ${text};`));
  const code = `import type { IfAny, Opaque } from 'type-fest';
import type * as TF from 'type-fest';
import type { Prettify, Tuple } from './missing.js';
${types.map((text, index) => (index % 2 ? `export type A${index}<T> = ${text};` : `let a${index}: ${text};`)).join('\n')}`;
  for (const withTypes of [true, false]) {
    const { reports, remaining } = lintAndFix(code, RULES, { types: withTypes });
    expect(reports.length).toBeGreaterThan(25);
    expect(remaining.filter(({ fix }) => fix)).toEqual([]);
  }
});
