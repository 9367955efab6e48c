import rule from '../../src/rules/prefer-type-fest-conditional-keys.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { ConditionalKeys } from 'type-fest';",
  valid: ['export type Result<T> = keyof { [K in keyof T as T[K] extends K ? K : never]: T[K] };'],
  fixed: [
    `interface Row { id: number; name: string }
export type Result = «keyof { [K in keyof Row as Row[K] extends string ? K : never]: Row[K] } → ConditionalKeys<Row, string>»;`,
  ],
  suggested: [
    {
      code: 'export type Result<T> = «{ [K in keyof T]: T[K] extends string ? K : never }[keyof T] → ConditionalKeys<T, string>»;',
      reason: 'type parameter',
    },
  ],
});
