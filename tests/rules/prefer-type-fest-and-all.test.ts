import rule from '../../src/rules/prefer-type-fest-and-all.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    `import type { AllExtend } from 'type-fest';
export type Result = AllExtend<[1, 2], number>;`,
  ],
  fixed: [
    `import type { «AllExtend → AndAll» } from 'type-fest';
export type Result<Checks extends readonly boolean[]> = «AllExtend<Checks, true> → AndAll<Checks>»;`,
    {
      code: `import type { «AllExtend → AndAll» } from 'type-fest';
export type Result = «AllExtend<[true, false], true> → AndAll<[true, false]>»;`,
      types: false,
    },
  ],
  suggested: [
    {
      code: `import type { «AllExtend → AndAll» } from 'type-fest';
export type Result = «AllExtend<[true, 1], true> → AndAll<[true, 1]>»;`,
      reason: '`AndAll` takes only booleans',
    },
  ],
});
