import rule from '../../src/rules/prefer-type-fest-optional-keys-of.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { OptionalKeysOf } from 'type-fest';",
  valid: ['export type Result<T> = { [K in keyof T]-?: T[K] extends string ? K : never }[keyof T];'],
  fixed: [
    `interface User { id: number; name?: string; readonly role: string }
export type Result = «{ [K in keyof User]-?: {} extends Pick<User, K> ? K : never }[keyof User] → OptionalKeysOf<User>»;`,
  ],
  suggested: [
    {
      code: 'export type Result<T extends object> = «{ [K in keyof T]-?: {} extends Pick<T, K> ? K : never }[keyof T] → OptionalKeysOf<T>»;',
      reason: 'type parameter',
    },
  ],
});
