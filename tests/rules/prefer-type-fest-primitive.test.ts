import rule from '../../src/rules/prefer-type-fest-primitive.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: ['export type Result = string | number | boolean | symbol | null | undefined;'],
  fixed: [
    {
      code: 'export type Result = «string | number | bigint | boolean | symbol | null | undefined → Primitive»;',
      adds: "import type { Primitive } from 'type-fest';",
    },
  ],
  suggested: [
    {
      code: 'export type Primitive = «null | undefined | string | number | bigint | boolean | symbol → TypeFestPrimitive»;',
      reason: 'of its own',
      adds: "import type { Primitive as TypeFestPrimitive } from 'type-fest';",
    },
  ],
});
