import rule from '../../src/rules/prefer-ts-extras-object-values.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { objectValues } from 'ts-extras';",
  valid: ["Object.values('abc');"],
  fixed: [
    'export const f = <V>(o: Record<string, V>) => «Object.values → objectValues»(o);',
    'export const all = «Object.values → objectValues»({ a: 1, b: 2 });\nconsole.log(all);',
    "interface P { a: 1; b: '' }\nexport const f = (p: P): unknown => «Object.values → objectValues»(p);",
  ],
  suggested: [
    {
      code: "interface P { a: 1; b: '' }\nexport const f = (p: P): string[] => «Object.values → objectValues»(p);",
      reason: "Type '(\"\" | 1)[]' is not assignable to type 'string[]'",
    },
    {
      code: 'export const f = (o: Record<string, 1>) => «Object.values<number> → objectValues»(o);',
      reason: 'another type for `f`',
    },
  ],
});
