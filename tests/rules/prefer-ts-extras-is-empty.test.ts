import rule from '../../src/rules/prefer-ts-extras-is-empty.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { isEmpty } from 'ts-extras';",
  valid: ["'a'.length === 0;", '[1].length === 1;', 'export const f = (l?: 1[]) => l?.length === 0;'],
  fixed: [
    'export function f(l: number[]) { if («l.length === 0 → isEmpty(l)») return 0; return l[0] + 1; }\nconsole.log(f([]), f([1]));',
    'export const f = <T>(l: readonly T[]) => («0 === l.length → isEmpty(l)» ? undefined : l.slice(1));',
  ],
  suggested: [
    {
      code: 'export function f(l: number[]) { if («l.length === 0 → isEmpty(l)») l.push(1); }',
      reason: "Property 'push' does not exist on type 'never'",
    },
    {
      code: 'export const f = (ls: number[][]) => ls.filter((l) => «l.length === 0 → isEmpty(l)»);',
      reason: 'another type for `f`',
    },
    {
      code: 'const l = [];\nif («l.length === 0 → isEmpty(l)») console.log(1);',
      reason: "Variable 'l' implicitly has an 'any[]' type",
    },
  ],
});
