import rule from '../../src/rules/prefer-type-fest-require-exactly-one.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: {
    'aliases.ts': `import type { RequireExactlyOne } from 'type-fest';
export type OneOf<T, K extends keyof T = keyof T> = RequireExactlyOne<T, K>;`,
  },
  valid: [
    `type OneOf<T> = [T];
export type Result = OneOf<1>;`,
    {
      code: `import type { OneOf } from './aliases.js';
export type A = OneOf<{ a: 1 }>;`,
      options: [{ enforcedAliasNames: ['RequireOnlyOne'] }],
    },
  ],
  fixed: [
    `«import type { OneOf } from './aliases.js'; → import type { RequireExactlyOne } from 'type-fest';»
export type Result = «OneOf → RequireExactlyOne»<{ email?: string; phone?: string; note?: string }, 'email' | 'phone'>;`,
    {
      code: `«import type { RequireOnlyOne } from './aliases.js'; → import type { RequireExactlyOne } from 'type-fest';»
export type Result = «RequireOnlyOne → RequireExactlyOne»<{ email?: string; phone?: string; note?: string }, 'email' | 'phone'>;`,
      files: {
        'aliases.ts': `import type { RequireExactlyOne } from 'type-fest';
export type RequireOnlyOne<T, K extends keyof T = keyof T> = RequireExactlyOne<T, K>;`,
      },
    },
    {
      code: `«import type { OneOf } from './aliases.js'; → import type { RequireExactlyOne } from 'type-fest';»
export type Result = «OneOf → RequireExactlyOne»<{ email?: string; phone?: string; note?: string }, 'email' | 'phone'>;`,
      types: false,
      name: 'without types, by the definition on disk',
    },
  ],
  suggested: [
    {
      code: `«import type { OneOf } from './aliases.js'; → import type { RequireExactlyOne } from 'type-fest';»
export type Result = «OneOf → RequireExactlyOne»<{ email?: string; phone?: string; note?: string }, 'email' | 'phone'>;`,
      reason: 'is defined in another way',
      files: { 'aliases.ts': 'export type OneOf<T, K extends keyof T> = T & Partial<Pick<T, K>>;' },
    },
  ],
});
