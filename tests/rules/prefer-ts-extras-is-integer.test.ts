import rule from '../../src/rules/prefer-ts-extras-is-integer.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { isInteger } from 'ts-extras';",
  valid: ['export const f = (v: unknown) => Number.isInteger(v);', "Number.isInteger('1');"],
  fixed: [
    'console.log(«Number.isInteger → isInteger»(1.5));',
    "export const f = (n: number) => (!«Number.isInteger → isInteger»(n) ? n.toFixed() : '');",
  ],
  suggested: [
    {
      code: "export const f = (n: number) => («Number.isInteger → isInteger»(n) ? n.toFixed() : '');",
      reason: 'another type for `f`',
    },
  ],
});
