import rule from '../../src/rules/prefer-type-fest-entries.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { Entries } from 'type-fest';",
  valid: [
    'interface Entry<T> { value: T }\nexport type Result = Entry<1>[];',
    'export type Result<T> = readonly [keyof T, T[keyof T]][];',
  ],
  fixed: [
    `interface User { id: number; name?: string; readonly role: string }
export type Result = «[keyof User, User[keyof User]][] → Entries<User>»;`,
  ],
  suggested: [
    { code: 'export type Result<T> = «Array<[keyof T, T[keyof T]]> → Entries<T>»;', reason: 'type parameter' },
  ],
});
