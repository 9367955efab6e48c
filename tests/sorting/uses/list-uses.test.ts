import { describe, expect, it } from 'vitest';
import { outcomes } from '../outcome.js';

const LIST = "const list = ['b', 'a'];\n";
const ofUse = (use, setup?) => outcomes('sort-array', LIST + use, setup);

describe('a list in one file', () => {
  it.each([
    '',
    'list.includes(x) && list.length > 1;',
    'list.indexOf(x) !== -1;',
    'list.some((end) => x.endsWith(end)) || list.every(Boolean);',
    'const set = new Set(list); set.add(x); set.has(x) && set.size;',
    'list.map((name) => name.trim()).includes(x);',
    '[...list, x].filter(Boolean).length;',
    'list.toSorted()[0];',
    'other.concat(list).some((name) => run(name));',
    'const box = {}; box.names = list; box.names.length;',
    'class A { names() { return list; } } new A().names().length;',
    'type Name = (typeof list)[number];',
    'const has = (names) => names.includes(x); has(list);',
    'const same = (value) => value; same(list).length; same(other)[0];',
    'class A { names = list; has() { return this.names.includes(x); } }',
    "import { arrayIncludes } from 'ts-extras'; arrayIncludes(list, x);",
  ])('is fixed beside %s', (use) => {
    expect(ofUse(use)).toEqual(['fixed']);
  });

  it.each([
    ['for (const name of list) run(name);', '`for…of` on line 2 reads'],
    ['list.forEach(run);', '`forEach` on line 2 reads'],
    ['list.includes(x); list.find(fits);', '`find` on line 2 reads'],
    ['list.reduce((all, name) => all + name);', '`reduce` on line 2 reads'],
    ['list.includes(x, 1);', '`includes` on line 2 reads'],
    ['list.every((name) => seen.push(name));', '`every` on line 2 reads'],
    ['function log(name) { console.log(name); } list.some((name) => log(name));', '`some` on line 2 reads'],
    ['list.map(run);', '`map` on line 2 may depend on'],
    ['spawn(x, { args: list });', '`spawn` on line 2 may depend on'],
    ['list.length = 1;', '`length` on line 2 may depend on'],
    ['function first() { return arguments[0][0]; } first(list);', '`first` on line 2 may depend on'],
    ['function f(box) { box.names = list; }', '`box.names` on line 2 may depend on'],
    ['function* all() { yield* list; }', '`yield* list` on line 2 may depend on'],
    ['const box = { shared }; box.shared.names = list;', '`box.shared.names` on line 2 may depend on'],
    ['class A { names() { return list; } } run(new A());', '`run` on line 2 may depend on'],
    ['namespace N { export const names = list; } run(N);', '`run` on line 2 may depend on'],
    ['[list, other].sort();', '`sort` on line 2 may depend on'],
    ['[[list]].flat(2);', '`flat` on line 2 may depend on'],
    ['<Tabs names={list} />;', '`names={list}` on line 2 may depend on'],
    [
      'class A { take(names) {} run() { this.take(list); } } class B extends A { take([first]) {} }',
      '`this.take` on line 2 may depend on',
    ],
  ])('is only suggested beside %s', (use, reason) => {
    expect(ofUse(use, { fileName: 'main.tsx' })).toEqual([`${reason} the order`]);
  });

  it.each([
    'new Uint8Array(list);',
    'Float32Array.from(list);',
    'Buffer.from(list);',
    'rows.concat({ list })[0].list[0];',
    'other.concat(list)[0];',
    '[list, other].reduce(([first]) => first);',
    'class A { get names() { return list; } } const { names } = new A(); names[0];',
  ])('is not reported beside %s', (use) => {
    expect(ofUse(use)).toEqual([]);
  });

  it.each([
    ['vite.config.ts', 'export default'],
    ['.eslintrc.cjs', 'module.exports'],
  ])('is only suggested where a tool reads %s', (fileName, exporter) => {
    const code = `${exporter}${exporter.includes('.') ? ' =' : ''} { plugins: list };`;
    expect(ofUse(code, { fileName })).toEqual([`\`${exporter}\` on line 2 may depend on the order`]);
  });

  it('is followed through functions that call each other', () => {
    const functions = 'function a(x) { return b(x); } function b(x) { return y ? a(x) : x; }';
    expect(ofUse(`${functions} a(list)[0];`)).toEqual([]);
    expect(ofUse(`${functions} a(list).length;`)).toEqual(['fixed']);
  });

  it('is only suggested at the end of a chain of names that is too long to follow', () => {
    const chain = Array.from({ length: 5000 }, (_, index) => `const a${index + 1} = a${index};`).join('');
    expect(ofUse(`const a0 = list; ${chain}`)).toEqual([expect.stringContaining('may depend on the order')]);
  });
});

describe('only: "sets"', () => {
  const ofSets = (code, files?) => outcomes('sort-array', code, { options: { only: 'sets' }, files });
  const TUPLE = "export const list = ['b', 'a'] as const;\n";

  it.each([
    `${LIST}list.includes(x);`,
    "export const set = new Set(['b', 'a']);",
    `${TUPLE}type Name = (typeof list)[number];`,
    `${TUPLE}(list as readonly string[]).includes(x);`,
    "const table = { list: ['b', 'a'] } as const; type Name = (typeof table.list)[number];",
  ])('fixes %s', (code) => {
    expect(ofSets(code)).toEqual(['fixed']);
  });

  it.each([
    LIST,
    TUPLE,
    `${LIST}list.includes(x); run(list);`,
    `${TUPLE}type Name = (typeof list)[number]; list.forEach(run);`,
    `${TUPLE}type Name = (typeof list)[number]; type First = (typeof list)[0];`,
    `${TUPLE}const count = (pair: readonly ['b', 'a']) => pair.length; count(list);`,
  ])('does not report %s', (code) => {
    expect(ofSets(code)).toEqual([]);
  });

  it('counts a union type in another file', () => {
    const other = "import type { list } from './main';\nexport type Name = (typeof list)[number];";
    expect(ofSets(TUPLE, { 'other.ts': other })).toEqual(['fixed']);
  });
});
