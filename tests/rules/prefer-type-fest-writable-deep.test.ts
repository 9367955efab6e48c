import rule from '../../src/rules/prefer-type-fest-writable-deep.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: { 'aliases.ts': 'export type DeepMutable<T> = { -readonly [K in keyof T]: DeepMutable<T[K]> };' },
  valid: [
    `type DeepMutable<T, U, V> = [T, U, V];
export type Result = DeepMutable<1, 2, 3>;`,
  ],
  fixed: [
    `«import type { DeepMutable } from './aliases.js'; → import type { WritableDeep } from 'type-fest';»
interface Settings { theme?: { readonly color?: string }; readonly size: number }
export type Result = «DeepMutable → WritableDeep»<Settings>;`,
    {
      code: `«import type { DeepMutable } from './aliases.js'; → import type { WritableDeep } from 'type-fest';»
interface Settings { theme?: { readonly color?: string }; readonly size: number }
export type Result = «DeepMutable → WritableDeep»<Settings>;`,
      files: {
        'aliases.ts': `import type { WritableDeep } from 'type-fest';
export type DeepMutable<T> = WritableDeep<T>;`,
      },
    },
    {
      code: `«import type { MutableDeep } from './aliases.js'; → import type { WritableDeep } from 'type-fest';»
interface Settings { theme?: { readonly color?: string }; readonly size: number }
export type Result = «MutableDeep → WritableDeep»<Settings>;`,
      files: { 'aliases.ts': 'export type MutableDeep<T> = { -readonly [K in keyof T]: MutableDeep<T[K]> };' },
    },
    {
      code: `«import type { DeepMutable } from './aliases.js'; → import type { WritableDeep } from 'type-fest';»
interface Settings { theme?: { readonly color?: string }; readonly size: number }
export type Result = «DeepMutable → WritableDeep»<Settings>;`,
      types: false,
      name: 'without types, by the definition on disk',
      files: {
        'aliases.ts': `import type { WritableDeep } from 'type-fest';
export type DeepMutable<T> = WritableDeep<T>;`,
      },
    },
  ],
  suggested: [
    {
      code: `«import type { DeepMutable } from './aliases.js'; → import type { WritableDeep } from 'type-fest';»
export type Result = «DeepMutable → WritableDeep»<{ rows: Map<string, { a: 1 }> }>;`,
      reason: 'nested plain objects',
    },
    {
      code: `«import type { DeepMutable } from './aliases.js'; → import type { WritableDeep } from 'type-fest';»
export type Result<T> = «DeepMutable → WritableDeep»<T>;`,
      reason: 'type parameter',
    },
  ],
});
