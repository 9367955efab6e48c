import { expect, it } from 'vitest';
import { fixSafely } from '../support/fix-safety.js';
import { sortText } from './fix-text.js';

const nested = (depth, open, core, close) => `x = ${open.repeat(depth)}${core}${close.repeat(depth)};`;

it('sorts 300 levels of objects and arrays in one pass', () => {
  expect(sortText(nested(300, '{c:[2,1],b:', '0', ',a:1}'))).toMatchObject({
    output: nested(300, '{a:1,b:', '0', ',c:[1,2]}'),
    passes: 1,
  });
});

it('sorts through functions and through entries that stay', () => {
  expect(sortText('x = {c: 1, b() { return {e: 1, d: 1}; }, get z() { return [2, 1]; }, a: 1};')).toMatchObject({
    output: 'x = {a: 1, b() { return {d: 1, e: 1}; }, get z() { return [1, 2]; }, c: 1};',
    passes: 1,
  });
});

it('leaves a level that is only a suggestion, and sorts those around it', () => {
  const { output, remaining } = sortText('x = {b: {d: f({h: 1, g: 1}), c: f()}, a: 1};');
  expect(output).toBe('x = {a: 1, b: {d: f({g: 1, h: 1}), c: f()}};');
  expect(remaining).toHaveLength(1);
});

it.each([
  ['sort-keys', '{ d: [1, 2], c: 1 }'],
  ['sort-array', '{ c: 1, d: [2, 1] }'],
])('leaves an inner literal for which %s is disabled', (rule, inner) => {
  const comment = `// eslint-disable-next-line typefest/${rule}`;
  expect(sortText(`x = {\n${comment}\nb: { d: [2, 1], c: 1 },\na: 1,\n};`).output).toBe(
    `x = {\na: 1,\n${comment}\nb: ${inner},\n};`,
  );
});

it('finishes in one run beside a rule that rewrites the calls between the levels', () => {
  const code = `let x;\n${nested(12, '{ c: [2, 1], b: [', '0', '].at(0), a: [1].at(0) }')}\nexport { x };`;
  const { output, remaining } = fixSafely(code, ['sort-keys', 'sort-array', 'prefer-ts-extras-array-at']);
  expect(output).toContain(nested(12, '{ a: arrayAt([1], 0), b: arrayAt([', '0', '], 0), c: [1, 2] }'));
  expect(remaining).toEqual([]);
});

it('sorts literals of 100,000 entries', () => {
  const names = Array.from({ length: 100_000 }, (_, index) => `'k${String(index).padStart(5, '0')}'`);
  const shuffled = names.map((_, index) => names[(index * 7919) % names.length]);
  const file = (list) => `x = [${list.join(',')}];\ny = {${list.join(':0,')}:0};`;
  expect(sortText(file(shuffled)).output === file(names)).toBe(true);
});

it('judges a chain of 1,000 calls', () => {
  const chain = `z.text()${'.trim()'.repeat(1000)}`;
  expect(sortText(`x = {b: ${chain}, a: z.int()};`, { keys: ['asc', { pureCalls: ['z.*'] }] }).output).toBe(
    `x = {a: z.int(), b: ${chain}};`,
  );
});
