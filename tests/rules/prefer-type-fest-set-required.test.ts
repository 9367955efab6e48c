import rule from '../../src/rules/prefer-type-fest-set-required.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: { 'aliases.ts': 'export type RequiredBy<T, K extends keyof T> = Omit<T, K> & Required<Pick<T, K>>;' },
  valid: [
    `type RequiredBy<T> = [T];
export type Result = RequiredBy<1>;`,
  ],
  fixed: [
    `«import type { RequiredBy } from './aliases.js'; → import type { SetRequired } from 'type-fest';»
interface User { id: number; name?: string; readonly role: string }
export type Result = «RequiredBy → SetRequired»<User, 'name'>;`,
    {
      code: `«import type { RequiredBy } from './aliases.js'; → import type { SetRequired } from 'type-fest';»
interface User { id: number; name?: string; readonly role: string }
export type Result = «RequiredBy → SetRequired»<User, 'name'>;`,
      files: {
        'aliases.ts': `import type { SetRequired } from 'type-fest';
export type RequiredBy<T, K extends keyof T> = SetRequired<T, K>;`,
      },
    },
    {
      code: `«import type { RequiredBy } from './aliases.js'; → import type { SetRequired } from 'type-fest';»
interface User { id: number; name?: string; readonly role: string }
export type Result = «RequiredBy → SetRequired»<User, 'name'>;`,
      types: false,
      name: 'without types, by the definition on disk',
    },
  ],
  suggested: [
    {
      code: `«import type { RequiredBy } from './aliases.js'; → import type { SetRequired } from 'type-fest';»
export type Result = «RequiredBy → SetRequired»<{ a: 1; b: 2 } | { a: 3 }, 'a'>;`,
      reason: 'one object type',
    },
    {
      code: `«import type { RequiredBy } from './aliases.js'; → import type { SetRequired } from 'type-fest';»
export type Result<T extends { id: 1 }> = «RequiredBy → SetRequired»<T, 'id'>;`,
      reason: 'type parameter',
    },
  ],
});
