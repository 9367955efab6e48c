import rule from '../../src/rules/prefer-ts-extras-is-safe-integer.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { isSafeInteger } from 'ts-extras';",
  valid: ['export const f = (v: unknown) => Number.isSafeInteger(v);', "Number.isSafeInteger('1');"],
  fixed: [
    'console.log(«Number.isSafeInteger → isSafeInteger»(1.5));',
    "export const f = (n: number) => (!«Number.isSafeInteger → isSafeInteger»(n) ? n.toFixed() : '');",
  ],
  suggested: [
    {
      code: "export const f = (n: number) => («Number.isSafeInteger → isSafeInteger»(n) ? n.toFixed() : '');",
      reason: 'another type for `f`',
    },
  ],
});
