import rule from '../../src/rules/prefer-type-fest-string-length.js';
import { testRule } from '../support/rule-suite.js';
import { typeFestMajor } from '../support/type-fest-majors.js';

testRule(rule, {
  valid: ["export type Result = 'abc'['length'];"],
  fixed: [
    `import type { «StringToArray → StringLength» } from 'type-fest';
export type Result<S extends string> = «StringToArray<S>['length'] → StringLength<S>»;`,
  ],
  suggested: [
    {
      code: `import type { «StringToArray → StringLength» } from 'type-fest';
export type Result<S extends string> = «StringToArray<S>['length'] → StringLength<S>»;`,
      reason: 'in another way',
      files: typeFestMajor(6),
    },
  ],
});
