import rule from '../../src/rules/prefer-type-fest-is-tuple.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { IsTuple } from 'type-fest';",
  valid: ["export type Result<T extends string> = number extends T['length'] ? false : true;"],
  fixed: [
    `type Pair = [string, number];
export type Result = «number extends Pair['length'] ? false : true → IsTuple<Pair>»;`,
  ],
  suggested: [
    {
      code: "export type Result<T extends readonly unknown[]> = «number extends T['length'] ? false : true → IsTuple<T>»;",
      reason: 'type parameter',
    },
  ],
});
