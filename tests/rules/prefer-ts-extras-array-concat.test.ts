import rule from '../../src/rules/prefer-ts-extras-array-concat.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { arrayConcat } from 'ts-extras';",
  valid: ['[1].concat(2);', "'a'.concat('b');"],
  fixed: [
    "export const f = (a: string[], b: readonly string[]) => «a.concat(b, ['x']) → arrayConcat(a, b, ['x'])»;\nconsole.log(f(['a'], ['b']));",
    'export const f = <T>(a: T[], b: T[], c: T): T[] => «a.concat(b, [c]) → arrayConcat(a, b, [c])»;',
    'export const f = (a: number[]) => «a.concat() → arrayConcat(a)»;',
  ],
  suggested: [
    {
      code: "export const f = (a: ('x' | 'y')[]) => «a.concat(['x']) → arrayConcat(a, ['x'])»;",
      reason: 'another type',
    },
    {
      code: "export const f = (a: { k: 'x' }[]) => «a.concat([{ k: 'x' }]) → arrayConcat(a, [{ k: 'x' }])»;",
      reason: 'another type for `f`',
    },
  ],
});
