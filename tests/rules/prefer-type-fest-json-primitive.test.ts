import rule from '../../src/rules/prefer-type-fest-json-primitive.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { JsonPrimitive } from 'type-fest';",
  valid: [
    'export type Result = string | number | boolean;',
    'export type Result = string | number | boolean | null | undefined;',
  ],
  fixed: [
    'export type Result = «string | number | boolean | null → JsonPrimitive»;',
    'export type Result = «(null | (boolean | number) | string) → JsonPrimitive»[];',
  ],
});
