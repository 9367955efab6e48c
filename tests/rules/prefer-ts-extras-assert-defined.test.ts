import rule from '../../src/rules/prefer-ts-extras-assert-defined.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { assertDefined } from 'ts-extras';",
  valid: [
    'export function f(x?: 1) { if (x === undefined) { console.log(1); throw new Error(); } }',
    'export function f(x?: 1) { if (x === undefined) throw new Error(); else return 1; }',
    'export function f(x?: 1) { if (x !== undefined) throw new Error(); }',
  ],
  fixed: [
    "export function f(m: Map<string, number>, l: string[]) { for (const k of l) { const n = m.get(k); «if (n === undefined) throw new TypeError('no'); → assertDefined(n, 'no');» n.toFixed(); } }",
    "export function f(id: number, x?: string) { «if (x === undefined) { throw new TypeError(`no ${id}`); } → assertDefined(x, `no ${id}`);» return x.length; }\nconsole.log(f(1, 'a'));\nf(2);",
  ],
  suggested: [
    {
      code: "export function f(x?: 1) { «if (x === undefined) throw new RangeError('no'); → assertDefined(x, 'no');» }",
      reason: 'its own TypeError',
      changesBehaviour: true,
    },
    {
      code: 'export function f(x?: 1) { «if (x === undefined) throw new TypeError(String(f)); → assertDefined(x, String(f));» }',
      reason: 'built even when',
      changesBehaviour: true,
    },
    {
      code: 'export function f(x?: 1) { «if (x === undefined) throw new TypeError(); → assertDefined(x);» }',
      reason: 'own message',
      changesBehaviour: true,
    },
  ],
});
