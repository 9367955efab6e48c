import { describe, expect, it } from 'vitest';
import { messagesOf, TAGGED_HEX, testMarked } from '../support.js';

const CODE = `
  /**
   * @typedef {string} Code
   * @pattern ^[A-Z]$
   */
  export const unrelated = 'x';`;

describe('types in JavaScript comments', () =>
  testMarked(
    {
      'a tag on a variable, and an imported type': `
        /** @pattern ^a */ let a = «'x'»;
        /** @type {import('./hex.js').Hex} */ const b = «'x'»;
        /** @typedef {import('./hex.js').Hex} Color */
        /** @type {Color[]} */ const c = [«'x'»];`,
      'parameters, results and members': `
        /** @param {Code} [code]
         * @param {object} [options]
         * @param {Code} options.fallback
         * @returns {?Code} */
        function pick(code = «'x'», options) { return «'x'»; }
        pick(«'x'», { fallback: «'x'» });
        class Form {
          /** @type {Code} */ field = 'A';
          /** @param {Code} code */ fill(code) {}
        }
        new Form().fill(«'x'»); new Form().field = «'x'»;`,
      'objects and generics': `
        /** @typedef {object} Row
         * @property {Code} code
         * @property {string} name */
        /** @template T
         * @typedef {{ value: T }} Box */
        /** @type {Row} */ const row = { code: «'x'», name: 'x' };
        /** @type {[Box<Code>, Box<string>]} */ const boxes = [{ value: «'x'» }, { value: 'x' }];`,
      casts: `
        const a = /** @type {Code} */ («'x'»);
        /** @type {Code[]} */ const b = [/** @type {any} */ ('x'), /** @type {*} */ ('x')];`,
      'a union with an enum': `
        /** @enum {string} */ const Kind = { a: 'x' };
        /** @type {Kind | Code} */ const kind = 'x';`,
      'an invalid pattern': `
        /** @typedef {string} Broken
         * «@pattern ^(a» */`,
    },
    { before: CODE, fileName: 'main.js', files: { 'hex.ts': TAGGED_HEX } },
  ));

it('names a typedef in the message, and gets past half-typed ones', () => {
  const code = `${CODE}
    /** @typedef */ /** @typedef Bare */ /** @type {} */ const a = 'x';
    /** @type {function(Code, string=): Code} */ const b = () => 'A';
    /** @type {Code} */ const c = 'xx';`;
  expect(messagesOf(code, { fileName: 'main.js' })).toEqual(['"xx" does not match Code (^[A-Z]$) at main.js:4.']);
});
