import rule from '../../src/rules/prefer-type-fest-conditional-pick.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: { 'aliases.ts': 'export type PickByTypes<T, C> = { [K in keyof T as T[K] extends C ? K : never]: T[K] };' },
  valid: [
    `type PickByTypes<T> = [T];
export type Result = PickByTypes<1>;`,
  ],
  fixed: [
    `«import type { PickByTypes } from './aliases.js'; → import type { ConditionalPick } from 'type-fest';»
export type Result = «PickByTypes → ConditionalPick»<{ id: number; name: string }, string>;`,
    {
      code: `«import type { PickByTypes } from './aliases.js'; → import type { ConditionalPick } from 'type-fest';»
export type Result = «PickByTypes → ConditionalPick»<{ id: number; name: string }, string>;`,
      files: {
        'aliases.ts': `import type { ConditionalPick } from 'type-fest';
export type PickByTypes<T, C> = ConditionalPick<T, C>;`,
      },
    },
    {
      code: `«import type { PickByTypes } from './aliases.js'; → import type { ConditionalPick } from 'type-fest';»
export type Result = «PickByTypes → ConditionalPick»<{ id: number; name: string }, string>;`,
      types: false,
      name: 'without types, by the definition on disk',
      files: {
        'aliases.ts': `import type { ConditionalPick } from 'type-fest';
export type PickByTypes<T, C> = ConditionalPick<T, C>;`,
      },
    },
  ],
  suggested: [
    {
      code: `«import type { PickByTypes } from './aliases.js'; → import type { ConditionalPick } from 'type-fest';»
export type Result = «PickByTypes → ConditionalPick»<{ id: number }, string>;`,
      reason: 'empty results',
    },
  ],
});
