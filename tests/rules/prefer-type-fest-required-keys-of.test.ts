import rule from '../../src/rules/prefer-type-fest-required-keys-of.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { RequiredKeysOf } from 'type-fest';",
  valid: ['export type Result<T> = { [K in keyof T]-?: T[K] extends string ? K : never }[keyof T];'],
  fixed: [
    `interface User { id: number; name?: string; readonly role: string }
export type Result = «{ [K in keyof User]-?: {} extends Pick<User, K> ? never : K }[keyof User] → RequiredKeysOf<User>»;`,
  ],
  suggested: [
    {
      code: 'export type Result<T extends object> = «{ [K in keyof T]-?: {} extends Pick<T, K> ? never : K }[keyof T] → RequiredKeysOf<T>»;',
      reason: 'type parameter',
    },
  ],
});
