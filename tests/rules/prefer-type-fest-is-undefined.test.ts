import rule from '../../src/rules/prefer-type-fest-is-undefined.js';
import { testRule } from '../support/rule-suite.js';
import { typeFestMajor } from '../support/type-fest-majors.js';

testRule(rule, {
  adds: "import type { IsUndefined } from 'type-fest';",
  valid: [
    'export type Result<T> = T extends undefined ? true : false;',
    'export type Result<T> = [T] extends [undefined] ? 1 : 2;',
  ],
  fixed: ['export type Result<T> = «[T] extends [undefined] ? true : false → IsUndefined<T>»;'],
  suggested: [
    {
      code: 'export type Result<T> = «[T] extends [undefined] ? true : false → IsUndefined<T>»;',
      reason: 'in another way',
      files: typeFestMajor(6),
    },
  ],
});
