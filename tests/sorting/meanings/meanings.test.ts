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
      'x = { WebkitTransition: a, transitionDelay: b };',
      'x = { marginTop: 1, marginBlock: 2 };',
      'x = { borderTopLeftRadius: 1, borderRadius: 2 };',
      'x = { placeItems: a, alignItems: b };',
      'x = { top: 0, inset: 1 };',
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
      'x = { flexDirection: a, flex: 1 };',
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
  'paths and patterns': {
    reason: /may match the same text, and then their order decides$/,
    suggested: [
      "x = { '#app/icons': a, '#app': b };",
      "x = { '@components': a, '@': b };",
      "x = { 'react-dom/client': a, react: b, 'react-dom': c };",
      "x = { 'react-dom$': a, 'react-dom': b };",
      "x = { '/api-docs': a, '/api': b };",
      "x = { '/users/me': a, '/users/:id': b };",
      "x = { '/users/new': a, '/users/[id]': b };",
      "x = { 'GET /users/me': a, 'GET /users/{id}': b };",
      "x = { 'text/html': a, 'text/*': b };",
      "x = { '*.ts': a, '*.test.ts': b };",
      "x = { 'src/**': a, '**/*.{js,ts}': b };",
      "x = { lodash: a, '*': b };",
      "x = { '^lib/': a, '.*': b };",
      "x = { '^~/icons/(.*)$': a, '^~/(.*)$': b };",
      "x = { '^~/(.*)$': a, '\\\\.svg$': b };",
      "x = { '\\\\.module\\\\.css$': a, '\\\\.css$': b };",
      "x = { '^b|x': a, '^a|x': b };",
      "x = { '^bs?x': a, '^b?x': b, '^a': c };",
    ],
    fixed: [
      "x = { '/users': a, '/about': b };",
      "x = { '/users/:id/posts': a, '/users/:id/likes': b };",
      "x = { '*.ts': a, '*.css': b };",
      "x = { '@lib/*': a, '@app/*': b };",
      "x = { '^lib/(.*)$': a, '^app/(.*)$': b };",
      "x = { '\\\\.svg$': a, '\\\\.css$': b };",
      "x = { 'react/jsx-indent-props': a, 'react/jsx-indent': b };",
      "x = { 'user-name': a, user: b };",
      "x = { 'Save all (*)': a, Save: b };",
      "x = { '/api': a, '/api/v2': b, '/about': c };",
    ],
  },
  scales: {
    reason: /as those of a scale do$/,
    suggested: [
      'x = { xs: 0, sm: 480, md: 840 };',
      'x = { top: 30, mid: 20, low: -10 };',
      "x = { sm: '480px', md: '48em', lg: '1024px' };",
      "x = { none: '0', sm: '.125rem', md: '0.5rem', full: '9999px', auto: 'auto' };",
      "x = { sm: '(min-width: 40em)', md: '(min-width: 52em)', lg: '(min-width: 64em)' };",
      "x = { fast: '100ms', slow: '500ms', lazy: '2s' };",
      'x = { second: 1000, minute: 60 * 1000, hour: 60 * 60 * 1000 };',
    ],
    fixed: [
      'x = { sm: 480, md: 840 };',
      'x = { c: 1, b: 2, a: 3 };',
      'x = { c: 2, b: 1, a: 0 };',
      'x = { c: 1, b: 20, a: 3 };',
      'x = { y: 0, x: 0, width: 9 };',
      "x = { c: '1.0.0', b: '2.5.0', a: '7.0.0' };",
      'x = { unit, a: 1, b: 10, c: 100 };',
      'x = { f: 1, e: 10, d: 100, c, b, a };',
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

it.each([
  ['export const steps = [0, 480, 840, 1180];', expect.stringContaining('scale')],
  ["export const steps = ['64em', '52em', '40em'];", expect.stringContaining('scale')],
  ['[500, 404, 200].includes(status);', 'fixed'],
  ['export const steps = [3, 2, 1];', 'fixed'],
])('takes an array for a scale unless its uses ignore order: %s', (code, outcome) => {
  expect(outcomes('sort-array', code)).toEqual([outcome]);
});

it.each(["{ '/api/v2': a, '/api': b }", '{ xs: 0, sm: 480, md: 840 }'])('sorts %s once it is marked', (literal) => {
  expect(outcomes('sort-keys', `// keep-sorted\nx = ${literal};`)).toEqual(['fixed']);
});
