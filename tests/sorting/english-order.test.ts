import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compareEnglishAscii } from '../../src/sorting/english-order.js';

const { compare } = new Intl.Collator('en');

it('ranks each printable character as the collator does', () => {
  const characters = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
  expect(characters.toSorted(compareEnglishAscii)).toEqual(characters.toSorted(compare));
});

it('orders texts as the collator does', () => {
  const text = fc.oneof(fc.string(), fc.string({ unit: fc.constantFrom(...'aAbB_1 '), maxLength: 3 }));
  fc.assert(
    fc.property(fc.array(text, { minLength: 20 }), (texts) => {
      expect(texts.toSorted(compareEnglishAscii)).toEqual(texts.toSorted(compare));
    }),
    { seed: 70, numRuns: 500 },
  );
});
