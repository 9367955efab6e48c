import rule from '../../src/rules/prefer-type-fest-partial-deep.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: { 'aliases.ts': 'export type DeepPartial<T> = { [K in keyof T]?: DeepPartial<T[K]> };' },
  valid: [
    `type DeepPartial<T, U, V> = [T, U, V];
export type Result = DeepPartial<1, 2, 3>;`,
  ],
  fixed: [
    `«import type { DeepPartial } from './aliases.js'; → import type { PartialDeep } from 'type-fest';»
interface Settings { theme?: { readonly color?: string }; readonly size: number }
export type Result = «DeepPartial → PartialDeep»<Settings>;`,
    {
      code: `«import type { DeepPartial } from './aliases.js'; → import type { PartialDeep } from 'type-fest';»
interface Settings { theme?: { readonly color?: string }; readonly size: number }
export type Result = «DeepPartial → PartialDeep»<Settings>;`,
      files: {
        'aliases.ts': `import type { PartialDeep } from 'type-fest';
export type DeepPartial<T> = PartialDeep<T>;`,
      },
    },
    {
      code: `«import type { DeepPartial } from './aliases.js'; → import type { PartialDeep } from 'type-fest';»
interface Settings { theme?: { readonly color?: string }; readonly size: number }
export type Result = «DeepPartial → PartialDeep»<Settings>;`,
      types: false,
      name: 'without types, by the definition on disk',
      files: {
        'aliases.ts': `import type { PartialDeep } from 'type-fest';
export type DeepPartial<T> = PartialDeep<T>;`,
      },
    },
  ],
  suggested: [
    {
      code: `«import type { DeepPartial } from './aliases.js'; → import type { PartialDeep } from 'type-fest';»
export type Result = «DeepPartial → PartialDeep»<{ rows: Map<string, { a: 1 }> }>;`,
      reason: 'nested plain objects',
    },
    {
      code: `«import type { DeepPartial } from './aliases.js'; → import type { PartialDeep } from 'type-fest';»
export type Result<T> = «DeepPartial → PartialDeep»<T>;`,
      reason: 'type parameter',
    },
  ],
});
