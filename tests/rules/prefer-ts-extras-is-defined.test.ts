import rule from '../../src/rules/prefer-ts-extras-is-defined.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { isDefined } from 'ts-extras';",
  valid: [
    '[1].filter((x) => x !== undefined);',
    "declare const missing: 1;\ntypeof missing === 'undefined';",
    'export const f = (x?: 1 | null) => x !== null && x !== undefined;',
    'export const f = (undefined: 1, x: 1) => x === undefined;',
  ],
  fixed: [
    'interface L { next?: L }\nexport function f(l: L) { for (let n = l.next; «n !== undefined → isDefined(n)»; n = n.next) f(n); }',
    'export function f(l: number[]) { let best: number | undefined; for (const n of l) if («best === undefined → !isDefined(best)» || n > best) best = n; }',
    'export function f(l: number[]) { while (l.length) { const n = l.pop(); if («n !== undefined → isDefined(n)») n.toFixed(); } }',
    "export const f = (x?: string) => («x === undefined → !isDefined(x)» ? 0 : x.length);\nconsole.log(f(), f('a'));",
    'export const f = (o?: { a?: string }) => («void 0 !== o?.a → isDefined(o?.a)» ? o.a.length : 0);',
    "export const f = (x?: string) => «typeof x !== 'undefined' → isDefined(x)» && x.length;",
    'export const f = <T>(x: T | undefined, d: T): void => { if («x !== undefined → isDefined(x)») f<T>(x, d); };',
    'export function f(x: any) { if («x === undefined → !isDefined(x)») return; x.foo(); }',
    'export function f(l: number[]) { let a: number | undefined = undefined; for (const n of l) a = «a === undefined → !isDefined(a)» ? n : a; }',
  ],
  suggested: [
    {
      code: 'export const f = (x: any) => («x === undefined → !isDefined(x)» ? x.foo : 0);',
      reason: "Property 'foo' does not exist on type 'never'",
    },
    {
      code: 'export const f = (x: unknown): {} | null => («x !== undefined → isDefined(x)» ? x : null);',
      reason: "Type 'unknown' is not assignable to type '{} | null'",
    },
    {
      code: 'export const f = (r: { e: Error } | { e: undefined; v: 1 }) => («r.e === undefined → !isDefined(r.e)» ? r.v : 0);',
      reason: 'another type for `f`',
    },
    {
      code: 'export function f(r: { e: Error; v: undefined } | { e: undefined; v: 1 }) { const { e, v } = r; return «e === undefined → !isDefined(e)» ? v + 1 : 0; }',
      reason: "'v' is possibly 'undefined'",
    },
    {
      code: 'export function f(r: { e: Error } | { e: undefined; v: 1 }) { const e = r.e; return «e === undefined → !isDefined(e)» ? r.v : 0; }',
      reason: 'another type for `f`',
    },
  ],
});
