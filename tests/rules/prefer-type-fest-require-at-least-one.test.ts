import rule from '../../src/rules/prefer-type-fest-require-at-least-one.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: {
    'aliases.ts':
      'export type AtLeastOne<T, K extends keyof T = keyof T> = Omit<T, K> & { [P in K]-?: Required<Pick<T, P>> & Partial<Pick<T, Exclude<K, P>>> }[K];',
  },
  valid: [
    `type AtLeastOne<T> = [T];
export type Result = AtLeastOne<1>;`,
  ],
  fixed: [
    `«import type { AtLeastOne } from './aliases.js'; → import type { RequireAtLeastOne } from 'type-fest';»
export type Result = «AtLeastOne → RequireAtLeastOne»<{ email?: string; phone?: string; note?: string }, 'email' | 'phone'>;`,
    {
      code: `«import type { AtLeastOne } from './aliases.js'; → import type { RequireAtLeastOne } from 'type-fest';»
export type Result = «AtLeastOne → RequireAtLeastOne»<{ email?: string; phone?: string; note?: string }, 'email' | 'phone'>;`,
      files: {
        'aliases.ts': `import type { RequireAtLeastOne } from 'type-fest';
export type AtLeastOne<T, K extends keyof T = keyof T> = RequireAtLeastOne<T, K>;`,
      },
    },
    {
      code: `«import type { AtLeastOne } from './aliases.js'; → import type { RequireAtLeastOne } from 'type-fest';»
export type Result = «AtLeastOne → RequireAtLeastOne»<{ email?: string; phone?: string; note?: string }, 'email' | 'phone'>;`,
      types: false,
      name: 'without types, by the definition on disk',
    },
  ],
  suggested: [
    {
      code: `«import type { AtLeastOne } from './aliases.js'; → import type { RequireAtLeastOne } from 'type-fest';»
export type Result = «AtLeastOne → RequireAtLeastOne»<{ email?: string; phone?: string; note?: string }, 'email' | 'phone'>;`,
      reason: 'is defined in another way',
      files: { 'aliases.ts': 'export type AtLeastOne<T, K extends keyof T> = T & Partial<Pick<T, K>>;' },
    },
  ],
});
