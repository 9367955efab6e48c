import rule from '../../src/rules/prefer-type-fest-required-deep.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: { 'aliases.ts': 'export type DeepRequired<T> = { [K in keyof T]-?: DeepRequired<T[K]> };' },
  valid: [
    `type DeepRequired<T, U, V> = [T, U, V];
export type Result = DeepRequired<1, 2, 3>;`,
  ],
  fixed: [
    `«import type { DeepRequired } from './aliases.js'; → import type { RequiredDeep } from 'type-fest';»
interface Settings { theme?: { readonly color?: string }; readonly size: number }
export type Result = «DeepRequired → RequiredDeep»<Settings>;`,
    {
      code: `«import type { DeepRequired } from './aliases.js'; → import type { RequiredDeep } from 'type-fest';»
interface Settings { theme?: { readonly color?: string }; readonly size: number }
export type Result = «DeepRequired → RequiredDeep»<Settings>;`,
      files: {
        'aliases.ts': `import type { RequiredDeep } from 'type-fest';
export type DeepRequired<T> = RequiredDeep<T>;`,
      },
    },
    {
      code: `«import type { DeepRequired } from './aliases.js'; → import type { RequiredDeep } from 'type-fest';»
interface Settings { theme?: { readonly color?: string }; readonly size: number }
export type Result = «DeepRequired → RequiredDeep»<Settings>;`,
      types: false,
      name: 'without types, by the definition on disk',
      files: {
        'aliases.ts': `import type { RequiredDeep } from 'type-fest';
export type DeepRequired<T> = RequiredDeep<T>;`,
      },
    },
  ],
  suggested: [
    {
      code: `«import type { DeepRequired } from './aliases.js'; → import type { RequiredDeep } from 'type-fest';»
export type Result = «DeepRequired → RequiredDeep»<{ rows: Map<string, { a: 1 }> }>;`,
      reason: 'nested plain objects',
    },
    {
      code: `«import type { DeepRequired } from './aliases.js'; → import type { RequiredDeep } from 'type-fest';»
export type Result<T> = «DeepRequired → RequiredDeep»<T>;`,
      reason: 'type parameter',
    },
  ],
});
