import rule from '../../src/rules/prefer-type-fest-require-all-or-none.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: {
    'aliases.ts': `import type { RequireAllOrNone } from 'type-fest';
export type AllOrNone<T, K extends keyof T = keyof T> = RequireAllOrNone<T, K>;`,
  },
  valid: [
    `type AllOrNone<T> = [T];
export type Result = AllOrNone<1>;`,
  ],
  fixed: [
    `«import type { AllOrNone } from './aliases.js'; → import type { RequireAllOrNone } from 'type-fest';»
export type Result = «AllOrNone → RequireAllOrNone»<{ email?: string; phone?: string; note?: string }, 'email' | 'phone'>;`,
    {
      code: `«import type { AllOrNothing } from './aliases.js'; → import type { RequireAllOrNone } from 'type-fest';»
export type Result = «AllOrNothing → RequireAllOrNone»<{ email?: string; phone?: string; note?: string }, 'email' | 'phone'>;`,
      files: {
        'aliases.ts': `import type { RequireAllOrNone } from 'type-fest';
export type AllOrNothing<T, K extends keyof T = keyof T> = RequireAllOrNone<T, K>;`,
      },
    },
    {
      code: `«import type { AllOrNone } from './aliases.js'; → import type { RequireAllOrNone } from 'type-fest';»
export type Result = «AllOrNone → RequireAllOrNone»<{ email?: string; phone?: string; note?: string }, 'email' | 'phone'>;`,
      types: false,
      name: 'without types, by the definition on disk',
    },
  ],
  suggested: [
    {
      code: `«import type { AllOrNone } from './aliases.js'; → import type { RequireAllOrNone } from 'type-fest';»
export type Result = «AllOrNone → RequireAllOrNone»<{ email?: string; phone?: string; note?: string }, 'email' | 'phone'>;`,
      reason: 'is defined in another way',
      files: { 'aliases.ts': 'export type AllOrNone<T, K extends keyof T> = T & Partial<Pick<T, K>>;' },
    },
  ],
});
