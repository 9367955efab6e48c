import rule from '../../src/rules/prefer-type-fest-entry.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { Entry } from 'type-fest';",
  valid: ['export type Result<T> = readonly [keyof T, T[keyof T]];'],
  fixed: [
    `interface User { id: number; name?: string; readonly role: string }
export type Result = «[keyof User, User[keyof User]] → Entry<User>»;`,
  ],
  suggested: [{ code: 'export type Result<T> = «[keyof T, T[keyof T]] → Entry<T>»;', reason: 'type parameter' }],
});
