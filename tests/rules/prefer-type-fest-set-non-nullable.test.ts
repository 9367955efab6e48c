import rule from '../../src/rules/prefer-type-fest-set-non-nullable.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: {
    'aliases.ts':
      'export type NonNullableBy<T, K extends keyof T> = { [P in keyof T]: P extends K ? NonNullable<T[P]> : T[P] };',
  },
  valid: [
    `type NonNullableBy<T, U, V> = [T, U, V];
export type Result = NonNullableBy<1, 2, 3>;`,
  ],
  fixed: [
    `«import type { NonNullableBy } from './aliases.js'; → import type { SetNonNullable } from 'type-fest';»
export type Result = «NonNullableBy → SetNonNullable»<{ id: number | null; name: string | null }, 'id'>;`,
    {
      code: `«import type { NonNullableBy } from './aliases.js'; → import type { SetNonNullable } from 'type-fest';»
export type Result = «NonNullableBy → SetNonNullable»<{ id: number | null; name: string | null }, 'id'>;`,
      files: {
        'aliases.ts': `import type { SetNonNullable } from 'type-fest';
export type NonNullableBy<T, K extends keyof T> = SetNonNullable<T, K>;`,
      },
    },
    {
      code: `«import type { NonNullableBy } from './aliases.js'; → import type { SetNonNullable } from 'type-fest';»
export type Result = «NonNullableBy → SetNonNullable»<{ id: number | null; name: string | null }, 'id'>;`,
      types: false,
      name: 'without types, by the definition on disk',
    },
  ],
  suggested: [
    {
      code: `«import type { NonNullableBy } from './aliases.js'; → import type { SetNonNullable } from 'type-fest';»
export type Result = «NonNullableBy → SetNonNullable»<{ id: number | null; name: string | null }, 'id'>;`,
      reason: 'is defined in another way',
      files: {
        'aliases.ts':
          'export type NonNullableBy<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };',
      },
    },
  ],
});
