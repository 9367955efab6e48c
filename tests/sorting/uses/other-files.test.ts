import { describe, expect, it } from 'vitest';
import { outcomes } from '../outcome.js';

const filesOf = (other, third = '') => ({ files: { 'other.ts': other, 'third.ts': third } });

describe('an exported list', () => {
  const ofImporters = (other, third?) =>
    outcomes('sort-array', "export const list = ['b', 'a'];", filesOf(other, third));

  it.each([
    ["import { list } from './main'; list[0];"],
    ["import { list as names } from './main'; names.join();"],
    ["import * as main from './main'; main.list.at(0);"],
    ["import('./main').then(({ list }) => list[0]);"],
    ["export { list as names } from './main';", "import { names } from './other'; names[0];"],
    ["export * from './main';", "import { list } from './other'; list[0];"],
    ["export * as main from './main';", "import { main } from './other'; main.list[0];"],
    ["import { list } from './main'; export default { list };", "import box from './other'; box.list[0];"],
  ])('is not reported beside %s %s', (...files) => {
    expect(ofImporters(...files)).toEqual([]);
  });

  it('is fixed if its importers only search it', () => {
    const other = "import { list } from './main'; list.includes('a');";
    expect(ofImporters(other, 'export const list = [1]; list[0];')).toEqual(['fixed']);
  });

  it('names the file that reads its order', () => {
    const other = "import { list } from './main';\nlist.forEach(console.log);";
    expect(ofImporters(other)).toEqual(['`forEach` in other.ts:2 reads the order']);
  });
});

describe('a list', () => {
  it.each([
    ['export const take = (names: string[]) => names.length;', ['fixed']],
    ['export function take(names: string[]) { return names.join(); }', []],
    ['export declare function take(names: string[]): void;', ['`take` on line 1 may depend on the order']],
  ])('is followed into %s', (other, expected) => {
    expect(outcomes('sort-array', "import { take } from './other'; take(['b', 'a']);", filesOf(other))).toEqual(
      expected,
    );
  });

  it.each(['a.list[0]', 'a?.list[0]', 'a?.list?.at(0)', '(a?.list)[0]', 'a?.list!.join()'])(
    'is followed from a field to %s',
    (read) => {
      const other = `import type { A } from './main'; export const first = (a: A) => ${read};`;
      expect(outcomes('sort-array', "export class A { list = ['b', 'a']; }", filesOf(other))).toEqual([]);
    },
  );

  it('is only suggested if another file overrides the method that takes it', () => {
    const code = "export class A { take(_: string[]) {} run() { this.take(['b', 'a']); } }";
    const other = "import { A } from './main'; export class B extends A { take(names: string[]) { names[0]; } }";
    expect(outcomes('sort-array', code, filesOf(other))).toEqual(['`this.take` on line 1 may depend on the order']);
  });

  it('is only suggested if a callback acts through another file', () => {
    const code = "import { run } from './other'; ['b', 'a'].every((step) => run(step));";
    const other = 'export function run(step: string) { console.log(step); return true; }';
    expect(outcomes('sort-array', code, filesOf(other))).toEqual(['`every` on line 1 reads the order']);
  });
});

describe('an exported object', () => {
  const IMPORT = "import { table } from './main';";
  const ofImporters = (other, third?) =>
    outcomes('sort-keys', 'export const table = { b: 1, a: 2 };', filesOf(other, third));

  it('is fixed if its importers read single keys', () => {
    expect(ofImporters(`${IMPORT} JSON.stringify(table.a);`)).toEqual(['fixed']);
  });

  it.each([0, 30_000])('is only suggested if an importer with %i more characters lists its keys', (size) => {
    const other = `${IMPORT} Object.keys(table)[0]; /* ${'x'.repeat(size)} */`;
    expect(ofImporters(other)).toEqual(['`Object.keys` in other.ts:1 reads the order']);
  });

  it('is found in a large file through a namespace inside another', () => {
    const third = `import * as all from './other'; Object.keys(all.main.table)[0]; /* ${'x'.repeat(30_000)} */`;
    expect(ofImporters("export * as main from './main';", third)).toEqual([
      '`Object.keys` in third.ts:1 reads the order',
    ]);
  });

  it('is followed on into a third file', () => {
    const third = 'export const hash = (value: object) => JSON.stringify(value);';
    expect(ofImporters(`${IMPORT} import { hash } from './third'; hash(table);`, third)).toEqual([
      '`JSON.stringify` in third.ts:1 reads the order',
    ]);
  });
});
