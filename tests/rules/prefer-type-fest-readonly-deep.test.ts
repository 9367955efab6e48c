import rule from '../../src/rules/prefer-type-fest-readonly-deep.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: { 'aliases.ts': 'export type DeepReadonly<T> = { readonly [K in keyof T]: DeepReadonly<T[K]> };' },
  valid: [
    `type DeepReadonly<T, U, V> = [T, U, V];
export type Result = DeepReadonly<1, 2, 3>;`,
  ],
  fixed: [
    `«import type { DeepReadonly } from './aliases.js'; → import type { ReadonlyDeep } from 'type-fest';»
interface Settings { theme?: { readonly color?: string }; readonly size: number }
export type Result = «DeepReadonly → ReadonlyDeep»<Settings>;`,
    {
      code: `«import type { DeepReadonly } from './aliases.js'; → import type { ReadonlyDeep } from 'type-fest';»
interface Settings { theme?: { readonly color?: string }; readonly size: number }
export type Result = «DeepReadonly → ReadonlyDeep»<Settings>;`,
      files: {
        'aliases.ts': `import type { ReadonlyDeep } from 'type-fest';
export type DeepReadonly<T> = ReadonlyDeep<T>;`,
      },
    },
    {
      code: `«import type { DeepReadonly } from './aliases.js'; → import type { ReadonlyDeep } from 'type-fest';»
interface Settings { theme?: { readonly color?: string }; readonly size: number }
export type Result = «DeepReadonly → ReadonlyDeep»<Settings>;`,
      types: false,
      name: 'without types, by the definition on disk',
      files: {
        'aliases.ts': `import type { ReadonlyDeep } from 'type-fest';
export type DeepReadonly<T> = ReadonlyDeep<T>;`,
      },
    },
  ],
  suggested: [
    {
      code: `«import type { DeepReadonly } from './aliases.js'; → import type { ReadonlyDeep } from 'type-fest';»
export type Result = «DeepReadonly → ReadonlyDeep»<{ rows: Map<string, { a: 1 }> }>;`,
      reason: 'nested plain objects',
    },
    {
      code: `«import type { DeepReadonly } from './aliases.js'; → import type { ReadonlyDeep } from 'type-fest';»
export type Result<T> = «DeepReadonly → ReadonlyDeep»<T>;`,
      reason: 'type parameter',
    },
  ],
});
