import rule from '../../src/rules/prefer-type-fest-extract-rest-element.js';
import { testRule } from '../support/rule-suite.js';
import { typeFestMajor } from '../support/type-fest-majors.js';

testRule(rule, {
  valid: [
    `import type { SplitOnRestElement } from 'type-fest';
export type Result<T extends readonly unknown[]> = SplitOnRestElement<T>[1];`,
  ],
  fixed: [
    `import type { «SplitOnRestElement → ExtractRestElement» } from 'type-fest';
export type Result<T extends readonly unknown[]> = «SplitOnRestElement<T>[1][number] → ExtractRestElement<T>»;`,
  ],
  suggested: [
    {
      code: `import type { «SplitOnRestElement → ExtractRestElement» } from 'type-fest';
export type Result<T extends readonly unknown[]> = «SplitOnRestElement<T>[1][number] → ExtractRestElement<T>»;`,
      reason: 'type parameter',
      files: typeFestMajor(6),
    },
  ],
});
