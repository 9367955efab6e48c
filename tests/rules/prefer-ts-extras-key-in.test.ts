import rule from '../../src/rules/prefer-ts-extras-key-in.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { keyIn } from 'ts-extras';",
  valid: [
    "export const f = (o: object) => 'a' in o;",
    "interface I { a?: 1 }\nexport const f = (o: I) => 'a' in o;",
    'export class A { #x = 1; static is(o: {}) { return #x in o; } }',
    'for (const k in { a: 1 }) console.log(k);',
  ],
  fixed: [
    "console.log(«'a' in { a: 1 } → keyIn({ a: 1 }, 'a')»);",
    "export const f = (o: Record<string, 1>) => («'a' in o → keyIn(o, 'a')» ? o.a : o.b);",
  ],
  suggested: [
    {
      code: 'export const f = (o: Record<string, 1>, k: string) => «k in o → keyIn(o, k)»;',
      reason: '`constructor`',
      changesBehaviour: true,
    },
    {
      code: "export const f = (o: () => { a: 1 }, k: () => 'a') => «k() in o() → keyIn(o(), k())»;",
      reason: 'evaluated before',
      changesBehaviour: true,
    },
    {
      code: "export const f = (o: { a: 1 } | { b: 2 }) => («'a' in o → keyIn(o, 'a')» ? o.a : o.b);",
      reason: 'another type for `f`',
    },
  ],
});
