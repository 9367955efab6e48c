import rule from '../../src/rules/prefer-type-fest-less-than-or-equal.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    `import type { GreaterThan } from 'type-fest';
export type Result = GreaterThan<1, 2> extends true ? 'yes' : 'no';`,
  ],
  fixed: [
    `import type { «GreaterThan → LessThanOrEqual» } from 'type-fest';
export type Result = «GreaterThan<1, 2> extends true ? false : true → LessThanOrEqual<1, 2>»;`,
    `import type { «GreaterThan → LessThanOrEqual» } from 'type-fest';
export type Result<N extends number> = «GreaterThan<N, 9> extends infer R ? (R extends true ? false : true) : never → LessThanOrEqual<N, 9>»;`,
  ],
  suggested: [
    {
      code: `import type { «GreaterThan → LessThanOrEqual» } from 'type-fest';
export type Result<N extends number> = «GreaterThan<N, 9> extends true ? false : true → LessThanOrEqual<N, 9>»;`,
      reason: 'one whole number',
    },
  ],
});
