import rule from '../../src/rules/prefer-type-fest-unknown-set.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: ['export type Result = Set<unknown>;', 'export type Result = ReadonlySet<string>;'],
  fixed: [
    {
      code: 'export const sizeOf = (set: «ReadonlySet<unknown> → UnknownSet») => set.size;',
      adds: "import type { UnknownSet } from 'type-fest';",
    },
  ],
});
