import rule from '../../src/rules/prefer-type-fest-unknown-array.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    'export type Result = unknown[];',
    'export type Result = readonly any[];',
    `interface ReadonlyArray<T> { own: T }
export type Result = ReadonlyArray<unknown>;`,
  ],
  fixed: [
    {
      code: 'export const count = <T extends «readonly unknown[] → UnknownArray»>(list: T) => list.length;',
      adds: "import type { UnknownArray } from 'type-fest';",
    },
    {
      code: 'export type Result = «ReadonlyArray<unknown> → UnknownArray»;',
      adds: "import type { UnknownArray } from 'type-fest';",
    },
    {
      code: 'export type Result = [1, ...«(readonly unknown[]) → UnknownArray»];',
      adds: "import type { UnknownArray } from 'type-fest';",
    },
    {
      code: 'export interface List extends «ReadonlyArray<unknown> → UnknownArray» {}',
      adds: "import type { UnknownArray } from 'type-fest';",
    },
  ],
});
