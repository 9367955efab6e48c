import rule from '../../src/rules/prefer-type-fest-array-length.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { ArrayLength } from 'type-fest';",
  valid: ["export type Result = string['length'];", "export type Result = { length: 3 }['length'];"],
  fixed: [
    "export type Result<T extends readonly unknown[]> = «T['length'] → ArrayLength<T>»;",
    {
      code: `type Pair = [1, 2];
export type Result = «Pair['length'] → ArrayLength<Pair>»;`,
      types: false,
    },
  ],
});
