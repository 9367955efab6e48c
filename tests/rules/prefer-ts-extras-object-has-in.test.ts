import rule from '../../src/rules/prefer-ts-extras-object-has-in.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { objectHasIn } from 'ts-extras';",
  valid: ['export const f = (Reflect: { has(a: 1, b: 2): void }) => Reflect.has(1, 2);'],
  fixed: [
    "console.log(«Reflect.has → objectHasIn»({}, 'toString'));",
    "export const f = (o: object, k: 'a' | symbol): boolean => «Reflect.has → objectHasIn»(o, k);",
  ],
  suggested: [
    {
      code: 'export const f = (o: object, k: string): boolean => «Reflect.has → objectHasIn»(o, k);',
      reason: '`constructor`',
      changesBehaviour: true,
    },
    {
      code: "console.log(«Reflect.has → objectHasIn»({}, '__proto__'));",
      reason: '`constructor`',
      changesBehaviour: true,
    },
    {
      code: "export const f = (o: { a: 1 }) => («Reflect.has → objectHasIn»(o, 'a') ? 0 : o.a);",
      reason: 'another type for `f`',
    },
  ],
});
