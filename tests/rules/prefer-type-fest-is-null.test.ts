import rule from '../../src/rules/prefer-type-fest-is-null.js';
import { testRule } from '../support/rule-suite.js';
import { typeFestMajor } from '../support/type-fest-majors.js';

testRule(rule, {
  adds: "import type { IsNull } from 'type-fest';",
  valid: [
    'export type Result<T> = T extends null ? true : false;',
    'export type Result<T> = [T] extends [null] ? 1 : 2;',
  ],
  fixed: ['export type Result<T> = «[T] extends [null] ? true : false → IsNull<T>»;'],
  suggested: [
    {
      code: 'export type Result<T> = «[T] extends [null] ? true : false → IsNull<T>»;',
      reason: 'in another way',
      files: typeFestMajor(6),
    },
  ],
});
