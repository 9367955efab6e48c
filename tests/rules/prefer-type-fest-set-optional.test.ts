import rule from '../../src/rules/prefer-type-fest-set-optional.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: { 'aliases.ts': 'export type PartialBy<T, K extends keyof T> = Omit<T, K> & Partial<Pick<T, K>>;' },
  valid: [
    `type PartialBy<T> = [T];
export type Result = PartialBy<1>;`,
  ],
  fixed: [
    `«import type { PartialBy } from './aliases.js'; → import type { SetOptional } from 'type-fest';»
interface User { id: number; name?: string; readonly role: string }
export type Result = «PartialBy → SetOptional»<User, 'id'>;`,
    {
      code: `«import type { PartialBy } from './aliases.js'; → import type { SetOptional } from 'type-fest';»
interface User { id: number; name?: string; readonly role: string }
export type Result = «PartialBy → SetOptional»<User, 'id'>;`,
      files: {
        'aliases.ts': `import type { SetOptional } from 'type-fest';
export type PartialBy<T, K extends keyof T> = SetOptional<T, K>;`,
      },
    },
    {
      code: `«import type { PartialBy } from './aliases.js'; → import type { SetOptional } from 'type-fest';»
interface User { id: number; name?: string; readonly role: string }
export type Result = «PartialBy → SetOptional»<User, 'id'>;`,
      types: false,
      name: 'without types, by the definition on disk',
    },
  ],
  suggested: [
    {
      code: `«import type { PartialBy } from './aliases.js'; → import type { SetOptional } from 'type-fest';»
export type Result = «PartialBy → SetOptional»<{ a: 1; b: 2 } | { a: 3 }, 'a'>;`,
      reason: 'one object type',
    },
    {
      code: `«import type { PartialBy } from './aliases.js'; → import type { SetOptional } from 'type-fest';»
export type Result<T extends { id: 1 }> = «PartialBy → SetOptional»<T, 'id'>;`,
      reason: 'type parameter',
    },
  ],
});
