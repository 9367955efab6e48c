import rule from '../../src/rules/prefer-type-fest-stringified.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { Stringified } from 'type-fest';",
  valid: [
    'export type Result<T> = { [K in keyof T]?: string };',
    'export type Result<T> = { [K in keyof T]: number };',
  ],
  fixed: [
    'export type Result<T> = «{ [K in keyof T]: string } → Stringified<T>»;',
    `interface User { id: number; name?: string; readonly role: string }
export type Result = «{ [K in keyof User]: string } → Stringified<User>»;`,
  ],
  suggested: [
    {
      code: `type Shape = { a: 1 } | { b: 2 };
export type Result = «{ [K in keyof Shape]: string } → Stringified<Shape>»;`,
      reason: 'union',
    },
  ],
});
