import rule from '../../src/rules/prefer-type-fest-non-nullable-deep.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: {
    'aliases.ts': `import type { NonNullableDeep } from 'type-fest';
export type DeepNonNullable<T> = NonNullableDeep<T>;`,
  },
  valid: [
    `type DeepNonNullable<T, U, V> = [T, U, V];
export type Result = DeepNonNullable<1, 2, 3>;`,
  ],
  fixed: [
    `«import type { DeepNonNullable } from './aliases.js'; → import type { NonNullableDeep } from 'type-fest';»
export type Result = «DeepNonNullable → NonNullableDeep»<{ user: { name: string | null } | null }>;`,
    {
      code: `«import type { DeepNonNullable } from './aliases.js'; → import type { NonNullableDeep } from 'type-fest';»
export type Result = «DeepNonNullable → NonNullableDeep»<{ user: { name: string | null } | null }>;`,
      types: false,
      name: 'without types, by the definition on disk',
    },
  ],
  suggested: [
    {
      code: `«import type { DeepNonNullable } from './aliases.js'; → import type { NonNullableDeep } from 'type-fest';»
export type Result = «DeepNonNullable → NonNullableDeep»<{ user: { name: string | null } | null }>;`,
      reason: 'is defined in another way',
      files: {
        'aliases.ts': 'export type DeepNonNullable<T> = { [K in keyof T]-?: DeepNonNullable<NonNullable<T[K]>> };',
      },
    },
  ],
});
