import rule from '../../src/rules/prefer-type-fest-exact.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: {
    'aliases.ts': `import type { Exact } from 'type-fest';
export type Exactly<T, U> = Exact<T, U>;`,
  },
  valid: [
    `type Exactly<T> = [T];
export type Result = Exactly<1>;`,
  ],
  fixed: [
    `«import type { Exactly } from './aliases.js'; → import type { Exact } from 'type-fest';»
export type Result = «Exactly → Exact»<{ id: number }, { id: number; extra: string }>;`,
    {
      code: `«import type { NoExtraProperties } from './aliases.js'; → import type { Exact } from 'type-fest';»
export type Result = «NoExtraProperties → Exact»<{ id: number }, { id: number; extra: string }>;`,
      files: {
        'aliases.ts': `import type { Exact } from 'type-fest';
export type NoExtraProperties<T, U> = Exact<T, U>;`,
      },
    },
    {
      code: `«import type { NoExcessProperties } from './aliases.js'; → import type { Exact } from 'type-fest';»
export type Result = «NoExcessProperties → Exact»<{ id: number }, { id: number; extra: string }>;`,
      files: {
        'aliases.ts': `import type { Exact } from 'type-fest';
export type NoExcessProperties<T, U> = Exact<T, U>;`,
      },
    },
    {
      code: `«import type { Exactly } from './aliases.js'; → import type { Exact } from 'type-fest';»
export type Result = «Exactly → Exact»<{ id: number }, { id: number; extra: string }>;`,
      types: false,
      name: 'without types, by the definition on disk',
    },
  ],
  suggested: [
    {
      code: `«import type { Exactly } from './aliases.js'; → import type { Exact } from 'type-fest';»
export type Result = «Exactly → Exact»<{ id: number }, { id: number; extra: string }>;`,
      reason: 'is defined in another way',
      files: { 'aliases.ts': 'export type Exactly<T, U> = T & Record<Exclude<keyof U, keyof T>, never>;' },
    },
  ],
});
