import rule from '../../src/rules/prefer-type-fest-or.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    `import type { OrAll } from 'type-fest';
export type Result = OrAll<[true, false, true]>;`,
    `import type { OrAll } from 'type-fest';
export type Result = OrAll<[true, ...boolean[]]>;`,
  ],
  fixed: [
    `import type { «OrAll → Or» } from 'type-fest';
export type Result<A extends boolean, B extends boolean> = «OrAll<[A, B]> → Or<A, B>»;`,
  ],
  suggested: [
    {
      code: `import type { «OrAll → Or» } from 'type-fest';
export type Result = «OrAll<[first: true, second: false]> → Or<true, false>»;`,
      reason: 'labels',
    },
  ],
});
