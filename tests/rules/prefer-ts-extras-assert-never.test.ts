import rule from '../../src/rules/prefer-ts-extras-assert-never.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { assertNever } from 'ts-extras';",
  valid: [
    'export function f() { const x: never = 1 as never; return x; }',
    'export function f(v: never) { const x: string = v; return x; }',
  ],
  suggested: [
    {
      code: 'export function f(v: never) { «const _: never = v; → assertNever(v);» }',
      reason: 'throws',
      changesBehaviour: true,
    },
    {
      code: 'export function f(v: never) { const x: never = «v → assertNever(v)»; return x; }',
      reason: 'throws',
      changesBehaviour: true,
    },
  ],
});
