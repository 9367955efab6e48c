import rule from '../../src/rules/prefer-type-fest-conditional-except.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    `import type { ConditionalKeys, Except } from 'type-fest';
export type Result = Except<{ a: 1; b: 2 }, ConditionalKeys<{ a: 1 }, 1>>;`,
  ],
  fixed: [
    `import type { «ConditionalKeys, Except → ConditionalExcept» } from 'type-fest';
export type Result<T> = «Except<T, ConditionalKeys<T, string>> → ConditionalExcept<T, string>»;`,
  ],
  suggested: [
    {
      code: `import type { «ConditionalKeys → ConditionalExcept» } from 'type-fest';
export type Result<T> = «Omit<T, ConditionalKeys<T, string>> → ConditionalExcept<T, string>»;`,
      reason: 'type parameter',
    },
  ],
});
