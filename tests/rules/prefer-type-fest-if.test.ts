import rule from '../../src/rules/prefer-type-fest-if.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    `import type { If, IsAny } from 'type-fest';
export type A<T> = If<IsAny<T>, 1, 2>;`,
  ],
  fixed: [
    `import type { «IfAny → If, IsAny» } from 'type-fest';
export type Label<T> = «IfAny<T, 'loose', 'typed'> → If<IsAny<T>, 'loose', 'typed'>»;`,
    `import type { «IfNever → If, IsNever» } from 'type-fest';
export type A = «IfNever<1> → If<IsNever<1>, true, false>»;`,
    {
      code: `«import type { IfAny } from './aliases.js'; → import type { If, IsAny } from 'type-fest';»
export type A<T> = «IfAny<T, 1, 2> → If<IsAny<T>, 1, 2>»;`,
      files: { 'aliases.ts': 'export type IfAny<T, Yes, No> = 0 extends 1 & T ? Yes : No;' },
    },
  ],
  suggested: [
    {
      code: `import type { «IfEmptyObject → If, IsEmptyObject» } from 'type-fest';
export type A<T> = «IfEmptyObject<T, 1, 2> → If<IsEmptyObject<T>, 1, 2>»;`,
      reason: 'both branches',
    },
    {
      code: `import type { «IfNull → If, IsNull» } from 'type-fest';
export declare function f<T>(value: T): «IfNull<T, 1, 2> → If<IsNull<T>, 1, 2>»;`,
      reason: 'unresolved',
    },
  ],
});
