import rule from '../../src/rules/prefer-ts-extras-array-first.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { arrayFirst } from 'ts-extras';",
  valid: [
    'const l = [1];\nl[0] = 2;\nl[0]++;\n[l[0]] = [3];\n({ a: l[0] } = { a: 1 });\ndelete l[0];',
    'const l = [() => 1];\nl[0]();\nl[0]!();',
    "'abc'[0];",
    'export const f = (l?: string[]) => l?.[0];',
  ],
  fixed: [
    "export const f = (l: string[]) => «l[0] → arrayFirst(l)» ?? 'none';\nconsole.log(f([]));",
    'export const f = (t: [string, number]): string => «t[0] → arrayFirst(t)»;',
    'export const f = (l: string[]): string | undefined => «l[0] → arrayFirst(l)»;',
    {
      code: 'export const f = (l: string[]) => «l[0] → arrayFirst(l)»;',
      compilerOptions: { noUncheckedIndexedAccess: true },
    },
    'const t: [typeof Map] = [Map];\nconsole.log(new «t[0] → (arrayFirst(t))»());',
    "export const f = (l: string[]): string => («l[0] → arrayFirst(l)» ? l.join() : '');",
  ],
  suggested: [
    {
      code: 'export const f = (l: number[]): number => «l[0] → arrayFirst(l)» + 1;',
      reason: "Object is possibly 'undefined'",
    },
    { code: 'export const f = (l: string[]) => «l[0] → arrayFirst(l)»;', reason: 'another type for `f`' },
    {
      code: "export function f(t: ['a', 1] | ['b', '']) { if («t[0] → arrayFirst(t)» === 'a') return t[1] + 1; }",
      reason: 'No autofix',
    },
  ],
});
