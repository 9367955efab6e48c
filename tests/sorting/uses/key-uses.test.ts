import { expect, it } from 'vitest';
import { outcomes } from '../outcome.js';

const ofUse = (use) => outcomes('sort-keys', `const table = { b: 1, a: 2 };\n${use}`);

it.each([
  ['Object.keys(table)[0];', 'Object.keys'],
  ['export const values = Object.values(table);', 'Object.values'],
  ['export const keys = Object.keys(table); keys.includes(x);', 'Object.keys'],
  ['const rows = Object.entries(table); rows.length; module.exports = { rows };', 'Object.entries'],
  ['const keys = Object.keys(table); keys.length; export default () => [...keys];', 'Object.keys'],
  ['for (const [key] of Object.entries(table)) run(key);', 'Object.entries'],
  ['Reflect.ownKeys(table).join();', 'Reflect.ownKeys'],
  ['for (const key in table) run(key);', 'for…in'],
  ['JSON.stringify({ rows: [table] });', 'JSON.stringify'],
  ['JSON.stringify(rows.concat(table));', 'JSON.stringify'],
  ['new URLSearchParams({ ...table });', 'URLSearchParams'],
  ['const { a, ...rest } = Object.assign({}, table); Object.keys(rest)[0];', 'Object.keys'],
  ['const hash = (value) => JSON.stringify(value); hash(table);', 'JSON.stringify'],
  ['const { keys } = Object; keys(table)[0];', 'keys'],
  ['[table].map(Object.keys);', 'Object.keys'],
  ['class A { toJSON() { return table; } }', 'toJSON'],
  ["import { objectKeys as names } from 'ts-extras'; names(table)[0];", 'names'],
  ["import { forEach } from 'lodash-es'; forEach(table, run);", 'forEach'],
])('only suggests beside %s', (use, reader) => {
  expect(ofUse(use)).toEqual([`\`${reader}\` on line 2 reads the order`]);
});

it.each([
  'run(table); Object.keys(other)[0];',
  'JSON.stringify(table.a);',
  'Object.keys(table).length;',
  'export const has = (key) => Object.keys(table).includes(key);',
  'export const keys = Object.keys(table).sort();',
  'Object.values(table).includes(x);',
  'Object.keys(table).sort().join();',
  'Object.keys({ table })[0];',
  'JSON.stringify({ load: () => table });',
])('fixes beside %s', (use) => {
  expect(ofUse(use)).toEqual(['fixed']);
});

it('fixes number keys, whose order at run time is not the written one', () => {
  expect(outcomes('sort-keys', 'JSON.stringify({ 2: 0, 1: 0 });')).toEqual(['fixed']);
});
