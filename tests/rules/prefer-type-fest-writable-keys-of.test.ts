import rule from '../../src/rules/prefer-type-fest-writable-keys-of.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: ['export type Result<T> = { [K in keyof T]-?: T[K] extends string ? K : never }[keyof T];'],
  fixed: [
    `import type { «IsEqual → WritableKeysOf» } from 'type-fest';
interface User { id: number; name?: string; readonly role: string }
export type Result = «{ [K in keyof User]-?: IsEqual<Pick<User, K>, Readonly<Pick<User, K>>> extends true ? never : K }[keyof User] → WritableKeysOf<User>»;`,
  ],
  suggested: [
    {
      code: `import type { «IsEqual → WritableKeysOf» } from 'type-fest';
export type Result<T extends object> = «{ [K in keyof T]-?: IsEqual<Pick<T, K>, Readonly<Pick<T, K>>> extends true ? never : K }[keyof T] → WritableKeysOf<T>»;`,
      reason: 'type parameter',
    },
  ],
});
