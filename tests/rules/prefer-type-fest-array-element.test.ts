import rule from '../../src/rules/prefer-type-fest-array-element.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    'export type Result = Record<number, 1>[number];',
    `export const list = [1];
export type Result = (typeof list)[number];`,
  ],
  fixed: [
    {
      code: `type Rows = { id: number }[];
export type Result = «Rows[number] → ArrayElement<Rows>»;`,
      adds: "import type { ArrayElement } from 'type-fest';",
    },
    {
      code: 'export const first = <T extends readonly unknown[]>(list: T): «T[number] → ArrayValues<T>» => list[0];',
      adds: "import type { ArrayValues } from 'type-fest';",
    },
  ],
});
