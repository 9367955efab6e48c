import rule from '../../src/rules/prefer-type-fest-less-than.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    `import type { GreaterThanOrEqual } from 'type-fest';
export type Result = GreaterThanOrEqual<1, 2> extends true ? 'yes' : 'no';`,
  ],
  fixed: [
    `import type { «GreaterThanOrEqual → LessThan» } from 'type-fest';
export type Result = «GreaterThanOrEqual<1, 2> extends true ? false : true → LessThan<1, 2>»;`,
    `import type { «GreaterThanOrEqual → LessThan» } from 'type-fest';
export type Result<N extends number> = «GreaterThanOrEqual<N, 9> extends infer R ? (R extends true ? false : true) : never → LessThan<N, 9>»;`,
  ],
  suggested: [
    {
      code: `import type { «GreaterThanOrEqual → LessThan» } from 'type-fest';
export type Result<N extends number> = «GreaterThanOrEqual<N, 9> extends true ? false : true → LessThan<N, 9>»;`,
      reason: 'one whole number',
    },
  ],
});
