import rule from '../../src/rules/prefer-type-fest-is-never.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    'export type Result<T> = T extends never ? true : false;',
    'export type Result<T> = [T] extends [never] ? 1 : 2;',
  ],
  fixed: [
    {
      code: 'export type Result<T> = «[T] extends [never] ? true : false → IsNever<T>»;',
      adds: "import type { IsNever } from 'type-fest';",
    },
  ],
});
