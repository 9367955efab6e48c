import rule from '../../src/rules/prefer-ts-extras-assert.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { assert } from 'ts-extras';",
  valid: [
    "export function f(x: 0) { if (!x) throw new RangeError('no'); }",
    "export function f(x: 0) { if (!x) throw new Error('no', { cause: x }); }",
    "export function f(x: 0) { if (x) throw new Error('no'); }",
  ],
  fixed: [
    "export function f(x?: string) { «if (!x) { throw new Error('no'); } → assert(x, 'no');» return x.length; }\nconsole.log(f('a'));\nf();",
    {
      code: "export function f(x: unknown) { «if (!(typeof x === 'string')) throw Error('a' + 'b'); → assert(typeof x === 'string', 'a' + 'b');» return x.length; }",
      types: false,
    },
  ],
  suggested: [
    {
      code: 'export function f(r: { ok: true } | { ok: false; why: string }) { «if (!r.ok) throw new Error(r.why); → assert(r.ok, r.why);» }',
      reason: 'built even when',
      changesBehaviour: true,
    },
    {
      code: 'export function f(x: 0) { «if (!x) throw new Error(); → assert(x);» }',
      reason: 'own message',
      changesBehaviour: true,
    },
  ],
});
