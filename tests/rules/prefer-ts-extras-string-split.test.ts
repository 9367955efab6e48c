import rule from '../../src/rules/prefer-ts-extras-string-split.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { stringSplit } from 'ts-extras';",
  valid: ["'a'.split(/x/);", "'a'.split('x', 1);", "export const f = (v: any) => v.split('x');"],
  fixed: [
    "export const f = (t: string) => «t.split(',') → stringSplit(t, ',')»;\nconsole.log(f('a,b'));",
    "export const l: string[] = «'a,b'.split(',') → stringSplit('a,b', ',')»;",
    "export const f = <S extends string>(t: S): string[] => «t.split(',') → stringSplit(t, ',')»;",
  ],
  suggested: [
    {
      code: "const l = «'a,b'.split(',') → stringSplit('a,b', ',')»;\nl.push('c');",
      reason: 'Argument of type \'"c"\' is not assignable to parameter of type \'"a" | "b"\'',
    },
  ],
});
