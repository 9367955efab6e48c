import { describe, expect, it } from 'vitest';
import { outcomes } from '../outcome.js';

const KINDS = {
  'style objects': {
    reason: /^in CSS, the later of .* wins$/,
    suggested: [
      "x = { '@media (min-width: 600px)': a, '@media (min-width: 1200px)': b };",
      "x = { padding: 1, '@supports (display: grid)': a };",
      "x = { '&:hover': a, '&:active': b };",
      "x = { ':link': a, ':hover': b };",
      "x = { '.on': { color: 'red' }, '.off': { color: 'blue' } };",
      "x = { 'a:link': { color: 'red' }, 'a:hover': { color: 'blue' } };",
      'x = { paddingTop: 1, padding: 2 };',
      "x = { 'background-color': a, background: b };",
      'x = { lineHeight: 1, font: a };',
      'x = { borderTop: a, borderColor: b };',
      'x = { px: 1, pl: 2 };',
      "x = { color: a, all: 'unset' };",
      'x = { WebkitUserSelect: a, userSelect: a };',
    ],
    fixed: [
      'x = { padding: 1, margin: 2, color: a };',
      'x = { padding: 1, paddingTop: 2, color: a };',
      'x = { borderRadius: 1, border: a };',
      "x = { '&:hover': a, zIndex: 1, color: b };",
      "x = { root: { color: 'red' }, active: { color: 'blue' } };",
      "x = { '@types/node': '1', '@babel/core': '2' };",
      "x = { 'user.name': { width: 1 }, 'user.age': { width: 2 } };",
      'x = { offsetX: 1, offset: 2 };',
      'x = { columns, columnCount };',
    ],
  },
  'sort and index specifications': {
    reason: /^in a sort or index specification|reads the order$/,
    suggested: [
      'rows.sort({ score: -1, age: 1 });',
      'const by = { score: 1, age: 1 }; rows.find().sort(by);',
      'rows.sort({ score: direction, age: 1 });',
      'rows.aggregate([{ $sort: { score: -1, age: 1 } }]);',
      "rows.createIndex({ title: 'text', age: 1 });",
      'schema.index({ name: 1, age: 1 });',
      "x = { score: 'desc', age: 'ASC' };",
      'export const defaultSort = { score: -1, age: 1 };',
    ],
    fixed: [
      'x = { y: -1, x: 1 };',
      'rows.project({ name: 1, age: 1 });',
      "rows.sort({ order: 'asc', field: 'name' });",
      "x = { sort: 'asc', page: 1 };",
      "x = { desc: 'desc', asc: 'asc' };",
      'x = { order: { total, id } };',
    ],
  },
  'export conditions': {
    reason: /^in the `exports` of a package/,
    suggested: [
      "x = { exports: { '.': { types: a, default: b } } };",
      "manifest.exports['.'] = { node: a, browser: b };",
      "x = { types: './a.d.ts', default: './a.js' };",
      'x = { require: a, import: b };',
    ],
    fixed: [
      "x = { exports: { './b': a, './a': b } };",
      "x = { types: './a.d.ts', main: './a.js' };",
      'x = { node: true, browser: true };',
      'module.exports = { production: a, development: b };',
    ],
  },
};

describe.each(Object.entries(KINDS))('%s', (_, { reason, suggested, fixed }) => {
  it.each(suggested)('keep the order of %s', (code) => {
    expect(outcomes('sort-keys', code)).toEqual([expect.stringMatching(reason)]);
  });

  it.each(fixed)('do not stop the fix of %s', (code) => {
    expect(outcomes('sort-keys', code)).toEqual(['fixed']);
  });
});
