import rule from '../../src/rules/prefer-type-fest-is-unknown.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: ['export type Result<T> = unknown extends T ? true : false;'],
  fixed: [
    {
      code: 'export type Result<T> = «unknown extends T ? ([T] extends [null] ? false : true) : false → IsUnknown<T>»;',
      adds: "import type { IsUnknown } from 'type-fest';",
    },
    `import type { «IsAny → IsUnknown» } from 'type-fest';
export type Result<T> = «IsAny<T> extends true ? false : unknown extends T ? true : false → IsUnknown<T>»;`,
  ],
  suggested: [
    {
      code: 'export declare function f<T>(value: T): «unknown extends T ? ([T] extends [null] ? false : true) : false → IsUnknown<T>»;',
      reason: 'unresolved',
      adds: "import type { IsUnknown } from 'type-fest';",
    },
  ],
});
