import rule from '../../src/rules/prefer-type-fest-require-one-or-none.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: {
    'aliases.ts': `import type { RequireOneOrNone } from 'type-fest';
export type AtMostOne<T, K extends keyof T = keyof T> = RequireOneOrNone<T, K>;`,
  },
  valid: [
    `type AtMostOne<T> = [T];
export type Result = AtMostOne<1>;`,
  ],
  fixed: [
    `«import type { AtMostOne } from './aliases.js'; → import type { RequireOneOrNone } from 'type-fest';»
export type Result = «AtMostOne → RequireOneOrNone»<{ email?: string; phone?: string; note?: string }, 'email' | 'phone'>;`,
    {
      code: `«import type { AtMostOne } from './aliases.js'; → import type { RequireOneOrNone } from 'type-fest';»
export type Result = «AtMostOne → RequireOneOrNone»<{ email?: string; phone?: string; note?: string }, 'email' | 'phone'>;`,
      types: false,
      name: 'without types, by the definition on disk',
    },
  ],
  suggested: [
    {
      code: `«import type { AtMostOne } from './aliases.js'; → import type { RequireOneOrNone } from 'type-fest';»
export type Result = «AtMostOne → RequireOneOrNone»<{ email?: string; phone?: string; note?: string }, 'email' | 'phone'>;`,
      reason: 'is defined in another way',
      files: { 'aliases.ts': 'export type AtMostOne<T, K extends keyof T> = T & Partial<Pick<T, K>>;' },
    },
  ],
});
