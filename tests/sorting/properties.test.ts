import { Linter } from 'eslint';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { commentsOf } from '../support/fix-safety.js';
import { sortText } from './fix-text.js';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 65_070, numRuns: 300 });
const evaluate = (code) => new Function(`let x;\n${code}\nreturn x;`)();

const character = fc.constantFrom(...'aAbBzZ001129-_.$ ~@[/äÄßİ中😀');
const name = fc.oneof(fc.string({ unit: character, maxLength: 4 }), fc.string({ unit: 'binary-ascii', maxLength: 3 }));
const direction = fc.constantFrom('asc', 'desc');
const space = fc.constantFrom('', ' ', '\n', '\n\t', '\n\n', ' /*#*/ ', '/*#\n*/', ' //#\n', '\n//#\n', '\n/*#*/\n');
const trivia = fc.array(space, { maxLength: 2 }).map((parts) => parts.join(''));

function numberComments(code) {
  let count = 0;
  return code.replaceAll(/(?<=\/[/*])#/g, () => `c${count++}`);
}

/** The text between a literal's brackets, with white space and comments on both sides of every comma. */
const listOf = (entry) =>
  fc
    .tuple(fc.array(fc.tuple(trivia, entry, trivia), { minLength: 1, maxLength: 7 }), fc.option(trivia))
    .map(([entries, end]) => entries.map((parts) => parts.join('')).join(',') + (end === null ? '' : `,${end}`));

/** Random comments often look like headings, and random keys like patterns. Only a marked literal is sorted then. */
const marked = (text) => `/* keep-sorted */ ${text}`;

const { object } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 2 }, fc.nat().map(String), tie('object')),
  object: listOf(fc.tuple(name, tie('value')).map(([key, value]) => `${JSON.stringify(key)}: ${value}`)).map((list) =>
    marked(`{${list}}`),
  ),
}));
const literal = fc.oneof(name, fc.nat(200), fc.boolean(), fc.constant(null)).map((value) => JSON.stringify(value));
const element = fc.oneof(
  { arbitrary: literal, weight: 5 },
  literal.map((text) => `(${text})`),
  fc.constant(''),
);
const asFile = (text) => numberComments(`x = ${text};`);

function expectSettled(code, options) {
  const { output, remaining, passes } = sortText(code, options);
  expect(remaining).toEqual([]);
  expect(passes).toBeLessThanOrEqual(1);
  expect(commentsOf(output)).toEqual(commentsOf(code));
  expect(sortText(output, options).output).toBe(output);
  return output;
}

function expectDictionaryOrder(texts, order) {
  const { compare } = new Intl.Collator('en');
  const ascending = order === 'asc' ? texts : texts.toReversed();
  expect(ascending).toEqual(ascending.toSorted(compare));
}

describe('sort-keys', () => {
  it('keeps entries and comments, and settles in one pass', () => {
    const options = fc.record(
      { caseSensitive: fc.boolean(), natural: fc.boolean(), allowLineSeparatedGroups: fc.boolean() },
      { requiredKeys: [] },
    );
    check(object.map(asFile), direction, options, (code, order, options) => {
      expect(evaluate(expectSettled(code, { keys: [order, options] }))).toEqual(evaluate(code));
    });
  });

  it('gives dictionary order, with each comment at its property', () => {
    check(fc.uniqueArray(name), direction, (names, order) => {
      const file = (keys) => {
        const lines = keys.map(
          (key) => `// ${names.indexOf(key)}\n${JSON.stringify(`k${key}`)}: 0, // ${names.indexOf(key)}\n`,
        );
        return `x = ${marked(`{\n${lines.join('')}}`)};`;
      };
      const { output } = sortText(file(names), { keys: [order] });
      const keys = Object.keys(evaluate(output));
      expectDictionaryOrder(keys, order);
      expect(output).toBe(file(keys.map((key) => key.slice(1))));
    });
  });

  it("agrees with ESLint's own rule once caseSensitive is set", () => {
    const key = fc.oneof(
      name.map((text) => JSON.stringify(text)),
      fc.constantFrom('a', 'B', '1', '2', '10', '0x10', '1.50', '1e3', '3n'),
    );
    const entry = fc.oneof({ arbitrary: key.map((text) => `${text}: 0`), weight: 8 }, fc.constant('...y'));
    const options = fc.record({
      caseSensitive: fc.boolean(),
      natural: fc.boolean(),
      minKeys: fc.integer({ min: 2, max: 4 }),
      allowLineSeparatedGroups: fc.boolean(),
    });
    check(listOf(entry), direction, options, (list, order, options) => {
      const theirs = (code) => new Linter().verify(code, { rules: { 'sort-keys': ['error', order, options] } });
      const placeOf = ({ line, column, endColumn }) => `${line}:${column}-${endColumn}`;
      const code = asFile(marked(`{${list}}`));
      const { output, reports } = sortText(code, { keys: [order, options] });
      const [ourPlaces, theirPlaces] = [reports().map(placeOf), theirs(code).map(placeOf)];
      expect(ourPlaces[0]).toBe(theirPlaces[0]);
      expect(theirPlaces).toEqual(expect.arrayContaining(ourPlaces));
      expect(theirs(output)).toEqual([]);
    });
  });
});

describe('sort-array', () => {
  it('keeps elements, holes and comments, gives dictionary order, and settles in one pass', () => {
    check(listOf(element), direction, (list, order) => {
      const code = asFile(marked(`[${list}]`));
      const [before, after] = [code, expectSettled(code, { array: [order] })].map(evaluate);
      const texts = (array) => Object.values(array).map((value) => JSON.stringify(value));
      expect([Object.keys(after), after.length]).toEqual([Object.keys(before), before.length]);
      expect(texts(after).sort()).toEqual(texts(before).sort());
      expectDictionaryOrder(Object.values(after).map(String), order);
    });
  });

  it('sorts numbers by value with natural', () => {
    check(fc.array(fc.double({ min: 0, noNaN: true, noDefaultInfinity: true })), (numbers) => {
      const output = expectSettled(asFile(marked(`[${numbers.join(', ')}]`)), { array: ['asc', { natural: true }] });
      expect(evaluate(output)).toEqual(numbers.toSorted((a, b) => a - b));
    });
  });
});
