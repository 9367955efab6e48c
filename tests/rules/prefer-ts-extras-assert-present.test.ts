import rule from '../../src/rules/prefer-ts-extras-assert-present.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { assertPresent } from 'ts-extras';",
  valid: [
    'export function f(x?: 1) { if (x == null) { console.log(1); throw new Error(); } }',
    'export function f(x?: 1) { if (x == null) throw new Error(); else return 1; }',
    'export function f(x?: 1) { if (x != null) throw new Error(); }',
  ],
  fixed: [
    "export function f(id: number, x?: string) { «if (x == null) { throw new TypeError(`no ${id}`); } → assertPresent(x, `no ${id}`);» return x.length; }\nconsole.log(f(1, 'a'));\nf(2);",
  ],
  suggested: [
    {
      code: "export function f(x?: 1) { «if (x == null) throw new RangeError('no'); → assertPresent(x, 'no');» }",
      reason: 'its own TypeError',
      changesBehaviour: true,
    },
    {
      code: 'export function f(x?: 1) { «if (x == null) throw new TypeError(String(f)); → assertPresent(x, String(f));» }',
      reason: 'built even when',
      changesBehaviour: true,
    },
    {
      code: 'export function f(x?: 1) { «if (x == null) throw new TypeError(); → assertPresent(x);» }',
      reason: 'own message',
      changesBehaviour: true,
    },
  ],
});
