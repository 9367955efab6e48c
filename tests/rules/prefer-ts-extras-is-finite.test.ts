import rule from '../../src/rules/prefer-ts-extras-is-finite.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { isFinite } from 'ts-extras';",
  valid: ['export const f = (v: unknown) => Number.isFinite(v);', "Number.isFinite('1');"],
  fixed: [
    'console.log(«Number.isFinite → isFinite»(1.5));',
    "export const f = (n: number) => («Number.isFinite → isFinite»(n) ? n.toFixed() : '');",
  ],
  suggested: [
    {
      code: "export const f = (n: number) => (!«Number.isFinite → isFinite»(n) ? n.toFixed() : '');",
      reason: 'another type for `f`',
    },
  ],
});
