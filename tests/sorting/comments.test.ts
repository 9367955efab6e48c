import { describe, expect, it } from 'vitest';
import { fixSafely } from '../support/fix-safety.js';
import { sortText } from './fix-text.js';

const LAYOUTS = {
  'above and beside': [
    '{\n\t// B\n\tb: 1, // b\n\t/** A */\n\ta: 2 // a\n}',
    '{\n\t/** A */\n\ta: 2, // a\n\t// B\n\tb: 1 // b\n}',
  ],
  inline: ['{ /* B */ b: 1 /* b */, /* A */ a: 2 /* a */ }', '{ /* A */ a: 2 /* a */, /* B */ b: 1 /* b */ }'],
  'of no entry': [
    '{ // head\n  // section\n\n  b: 1,\n  a: 2,\n  // foot\n}',
    '{ // head\n  // section\n\n  a: 2,\n  b: 1,\n  // foot\n}',
  ],
  'moving before the closing brace': ['{\n  b: 1, // b\n  a: 2 }', '{\n  a: 2,\n  b: 1 // b\n  }'],
  'moving to the opening line': ['{ b: 1,\n  // A\n  a: 2 }', '{\n  // A\n  a: 2,\n  b: 1 }'],
  'moving into a shared line': ["[\n  'c', 'b',\n  'a', // a\n]", "[\n  'a', // a\n  'b',\n  'c',\n]"],
  'with commas first': ['{\n    b: 1 // b\n  // A\n  , a: 2\n}', '{\n    // A\n  a: 2\n  , b: 1 // b\n}'],
  'around holes': ["[\n  'b', // b\n  , // hole\n  'a',\n]", "[\n  'a',\n  , // hole\n  'b', // b\n]"],
  'around the whole run': [
    '{\n  /* eslint-disable camelcase */\n  b: 1,\n  a: 2,\n  /* eslint-enable camelcase */\n}',
    '{\n  /* eslint-disable camelcase */\n  a: 2,\n  b: 1,\n  /* eslint-enable camelcase */\n}',
  ],
};

describe.each(Object.entries(LAYOUTS))('comments %s', (_, [before, after]) => {
  it.each([
    ['LF', (text) => `x = ${text};\n`],
    ['CRLF and a byte-order mark', (text) => `\uFEFFx = ${text};`.replaceAll('\n', '\r\n')],
  ])('come out right with %s', (_, asFile) => {
    expect(sortText(asFile(before))).toMatchObject({ output: asFile(after), remaining: [] });
  });
});

describe('directive comments', () => {
  it.each([
    ['beside the entry before', '{\n  c: 1, // eslint-disable-next-line camelcase\n  b: 1,\n  a: 1,\n}'],
    ['above a shared line', '{\n  // @ts-ignore\n  c: 1, b: 1,\n  a: 1,\n}'],
    ['above a blank line', '{\n  // @ts-ignore\n\n  b: 1,\n  a: 1,\n}'],
    ['at the end of a shared line', "[\n  'b', 'a', // eslint-disable-line quotes\n]"],
    ['that open a region', '{\n  b: 1,\n  /* eslint-disable camelcase */\n  a: 1,\n}'],
    ['that disable a later key', '{\n  c: 1,\n  b: 1,\n  a: 1, // eslint-disable-line typefest/sort-keys\n}'],
  ])('%s leave only a suggestion', (_, literal) => {
    const { output, remaining } = sortText(`x = ${literal};`);
    expect(output).toBe(`x = ${literal};`);
    expect(remaining).toMatchObject([{ suggestions: [{ messageId: 'suggestion' }] }]);
  });

  it('do not stop a fix that stays on their line', () => {
    expect(sortText('// @ts-ignore\nx = { b: 1, a: 1 };').output).toBe('// @ts-ignore\nx = { a: 1, b: 1 };');
  });

  it('move with their property', () => {
    const code = "export const x: { a: 1; b: 1 } = {\n  b: 1,\n  // @ts-expect-error\n  a: 'one',\n};";
    expect(fixSafely(code, ['sort-keys']).remaining).toEqual([]);
  });

  it('stay above the first of two unknown keys, which alone is an error', () => {
    const code = 'export const x: { a?: 1 } = {\n  // @ts-expect-error\n  z: 1,\n  y: 1,\n};';
    expect(fixSafely(code, ['sort-keys']).remaining[0].message).toContain('may move to another key');
  });
});
