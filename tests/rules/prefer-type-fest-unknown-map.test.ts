import rule from '../../src/rules/prefer-type-fest-unknown-map.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: ['export type Result = Map<unknown, unknown>;', 'export type Result = ReadonlyMap<string, unknown>;'],
  fixed: [
    {
      code: 'export const sizeOf = (map: «ReadonlyMap<unknown, unknown> → UnknownMap») => map.size;',
      adds: "import type { UnknownMap } from 'type-fest';",
    },
  ],
});
