import rule from '../../src/rules/prefer-type-fest-and.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    `import type { AndAll } from 'type-fest';
export type Result = AndAll<[true, false, true]>;`,
    `import type { AndAll } from 'type-fest';
export type Result = AndAll<[true, ...boolean[]]>;`,
  ],
  fixed: [
    `import type { «AndAll → And» } from 'type-fest';
export type Result<A extends boolean, B extends boolean> = «AndAll<[A, B]> → And<A, B>»;`,
  ],
  suggested: [
    {
      code: `import type { «AndAll → And» } from 'type-fest';
export type Result = «AndAll<[first: true, second: false]> → And<true, false>»;`,
      reason: 'labels',
    },
  ],
});
