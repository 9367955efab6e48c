import rule from '../../src/rules/prefer-ts-extras-assert-error.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { assertError } from 'ts-extras';",
  valid: [
    'export function f(e: unknown) { if (!(e instanceof TypeError)) throw e; }',
    'export function f(e: unknown) { if (e instanceof Error) throw e; }',
  ],
  suggested: [
    {
      code: 'export function f(e: unknown) { «if (!(e instanceof Error)) throw e; → assertError(e);» }',
      reason: 'its own TypeError',
      changesBehaviour: true,
    },
    {
      code: "export function f(e: unknown) { «if (!(e instanceof Error)) { throw new TypeError('no'); } → assertError(e, 'no');» }",
      reason: 'other realms',
      changesBehaviour: true,
    },
  ],
});
