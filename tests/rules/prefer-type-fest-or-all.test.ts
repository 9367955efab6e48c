import rule from '../../src/rules/prefer-type-fest-or-all.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    `import type { SomeExtend } from 'type-fest';
export type Result = SomeExtend<[1, 2], number>;`,
  ],
  fixed: [
    `import type { «SomeExtend → OrAll» } from 'type-fest';
export type Result<Checks extends readonly boolean[]> = «SomeExtend<Checks, true> → OrAll<Checks>»;`,
    {
      code: `import type { «SomeExtend → OrAll» } from 'type-fest';
export type Result = «SomeExtend<[true, false], true> → OrAll<[true, false]>»;`,
      types: false,
    },
  ],
  suggested: [
    {
      code: `import type { «SomeExtend → OrAll» } from 'type-fest';
export type Result = «SomeExtend<[true, 1], true> → OrAll<[true, 1]>»;`,
      reason: '`OrAll` takes only booleans',
    },
  ],
});
