import rule from '../../src/rules/prefer-ts-extras-object-assign.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { objectAssign } from 'ts-extras';",
  valid: ['Object.assign(() => 1, { a: 1 });', 'export const f = <T extends object>(t: T) => Object.assign(t, {});'],
  fixed: [
    'const o = { a: 1 };\n«Object.assign → objectAssign»(o, { a: 2 }, undefined);\nconsole.log(o);',
    'export function f(t: any, s: unknown) { «Object.assign → objectAssign»(t, s); }',
  ],
  suggested: [
    {
      code: 'export const b: number = «Object.assign → objectAssign»({ a: 1 }, { b: 2 }).b;',
      reason: "Type 'number | undefined' is not assignable to type 'number'",
    },
  ],
});
