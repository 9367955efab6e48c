import rule from '../../src/rules/prefer-type-fest-is-any.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { IsAny } from 'type-fest';",
  valid: ['export type Result<T> = 0 extends 1 & T ? never : T;'],
  fixed: [
    'export type Result<T> = «0 extends 1 & T ? true : false → IsAny<T>»;',
    'export type Result<T> = «0 extends T & 1 ? true : false → IsAny<T>»;',
  ],
  suggested: [
    {
      code: 'export type Result<T extends string> = «0 extends 1 & T ? true : false → IsAny<T>»;',
      reason: 'constraint',
    },
  ],
});
