import rule from '../../src/rules/prefer-type-fest-merge-exclusive.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: {
    'aliases.ts': `type Absent<A, B> = { [K in Exclude<keyof A, keyof B>]?: never };
export type XOR<A, B> = A | B extends object ? (Absent<A, B> & B) | (Absent<B, A> & A) : A | B;`,
  },
  valid: [
    `type XOR<T> = [T];
export type Result = XOR<1>;`,
  ],
  fixed: [
    `«import type { XOR } from './aliases.js'; → import type { MergeExclusive } from 'type-fest';»
export type Result = «XOR → MergeExclusive»<{ url: string }, { path: string }>;`,
    {
      code: `«import type { XOR } from './aliases.js'; → import type { MergeExclusive } from 'type-fest';»
export type Result = «XOR → MergeExclusive»<{ url: string }, { path: string }>;`,
      files: {
        'aliases.ts': `import type { MergeExclusive } from 'type-fest';
export type XOR<T, U> = MergeExclusive<T, U>;`,
      },
    },
    {
      code: `«import type { XOR } from './aliases.js'; → import type { MergeExclusive } from 'type-fest';»
export type Result = «XOR → MergeExclusive»<{ url: string }, { path: string }>;`,
      types: false,
      name: 'without types, by the definition on disk',
    },
  ],
  suggested: [
    {
      code: `«import type { XOR } from './aliases.js'; → import type { MergeExclusive } from 'type-fest';»
export type Result = «XOR → MergeExclusive»<{ url: string }, { path: string }>;`,
      reason: 'is defined in another way',
      files: { 'aliases.ts': 'export type XOR<A, B> = A | B;' },
    },
  ],
});
