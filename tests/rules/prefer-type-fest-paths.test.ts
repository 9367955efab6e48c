import rule from '../../src/rules/prefer-type-fest-paths.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: {
    'aliases.ts': `import type { Paths } from 'type-fest';
export type DeepKeys<T> = Paths<T>;`,
  },
  valid: [
    `type DeepKeys<T> = [T];
export type Result = DeepKeys<1>;`,
  ],
  fixed: [
    `«import type { DeepKeys } from './aliases.js'; → import type { Paths } from 'type-fest';»
export type Result = «DeepKeys → Paths»<{ user: { name: string } }>;`,
    {
      code: `«import type { NestedKeyOf } from './aliases.js'; → import type { Paths } from 'type-fest';»
export type Result = «NestedKeyOf → Paths»<{ user: { name: string } }>;`,
      files: {
        'aliases.ts': `import type { Paths } from 'type-fest';
export type NestedKeyOf<T> = Paths<T>;`,
      },
    },
    {
      code: `«import type { ObjectPaths } from './aliases.js'; → import type { Paths } from 'type-fest';»
export type Result = «ObjectPaths → Paths»<{ user: { name: string } }>;`,
      files: {
        'aliases.ts': `import type { Paths } from 'type-fest';
export type ObjectPaths<T> = Paths<T>;`,
      },
    },
    {
      code: `«import type { DeepKeys } from './aliases.js'; → import type { Paths } from 'type-fest';»
export type Result = «DeepKeys → Paths»<{ user: { name: string } }>;`,
      types: false,
      name: 'without types, by the definition on disk',
    },
  ],
  suggested: [
    {
      code: `«import type { DeepKeys } from './aliases.js'; → import type { Paths } from 'type-fest';»
export type Result = «DeepKeys → Paths»<{ user: { name: string } }>;`,
      reason: 'is defined in another way',
      files: { 'aliases.ts': 'export type DeepKeys<T> = T extends object ? keyof T | DeepKeys<T[keyof T]> : never;' },
    },
  ],
});
