import rule from '../../src/rules/prefer-type-fest-array-values.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { ArrayValues } from 'type-fest';",
  valid: [
    `export const text = 'ab';
export type Result = (typeof text)[number];`,
    'export type Result = string[][number];',
  ],
  fixed: [
    `export const sizes = ['small', 'large'] as const;
export type Result = «(typeof sizes)[number] → ArrayValues<typeof sizes>»;`,
    {
      code: `export const list = [1, 2];
export type Result = «typeof list[number] → ArrayValues<typeof list>»;`,
      types: false,
    },
  ],
});
