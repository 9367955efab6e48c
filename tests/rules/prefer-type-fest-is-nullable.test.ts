import rule from '../../src/rules/prefer-type-fest-is-nullable.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: ['export type Result<T> = Extract<T, null> extends never ? false : true;'],
  fixed: [
    `import type { «IsAny → IsNullable» } from 'type-fest';
export type Result<T> = «IsAny<T> extends true ? true : Extract<T, null> extends never ? false : true → IsNullable<T>»;`,
    {
      code: 'export type Result<T> = «0 extends 1 & T ? true : [Extract<T, null>] extends [never] ? false : true → IsNullable<T>»;',
      adds: "import type { IsNullable } from 'type-fest';",
    },
  ],
});
