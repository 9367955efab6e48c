import rule from '../../src/rules/prefer-type-fest-value-of.js';
import { testRule } from '../support/rule-suite.js';
import { typeFestMajor } from '../support/type-fest-majors.js';

testRule(rule, {
  adds: "import type { ValueOf } from 'type-fest';",
  valid: ['export type Result<T> = T[keyof T & string];', 'export type Result = { a: 1; b: 2 }[keyof { a: 1 }];'],
  fixed: [
    `export const colors = { red: 1, green: 2 } as const;
export type Color = «(typeof colors)[keyof typeof colors] → ValueOf<typeof colors>»;`,
    'export const read = <T,>(object: T, key: keyof T): «T[keyof T] → ValueOf<T>» => object[key];',
  ],
  suggested: [
    { code: 'export type Result<T> = «T[keyof T] → ValueOf<T>»;', reason: 'type parameter', files: typeFestMajor(6) },
  ],
});
