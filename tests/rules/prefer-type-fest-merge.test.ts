import rule from '../../src/rules/prefer-type-fest-merge.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    `import type { Except } from 'type-fest';
export type Result = Except<{ a: 1; b: 2 }, 'a'> & { a: 3 };`,
  ],
  fixed: [
    `import type { «Except → Merge» } from 'type-fest';
interface User { id: number; name?: string; readonly role: string }
interface Saved { id: string }
export type Result = «Except<User, keyof Saved> & Saved → Merge<User, Saved>»;`,
  ],
  suggested: [
    {
      code: `import type { «Except → Merge» } from 'type-fest';
export type Result<T extends { id: 2 }> = «{ id: 1 } & Except<T, keyof { id: 1 }> → Merge<T, { id: 1 }>»;`,
      reason: 'type parameter',
    },
  ],
});
