import rule from '../../src/rules/prefer-ts-extras-object-has-own.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { objectHasOwn } from 'ts-extras';",
  valid: [
    'export const f = (Object: { hasOwn(a: 1, b: 2): void }) => Object.hasOwn(1, 2);',
    'export const { hasOwn } = Object;',
  ],
  fixed: [
    "export function f(d: object) { if («Object.hasOwn → objectHasOwn»(d, 'id')) console.log(«(d as { id: unknown }) → d».id); else console.log(d); }\nf({ id: 1 });",
    'export const f = (t: Record<string, number>, k: string) => («Object.hasOwn → objectHasOwn»(t, k) ? t[k] + 1 : 0);',
    { code: "export {};\nconsole.log(«Object.hasOwn → objectHasOwn»({ a: 1 }, 'a'));", types: false },
  ],
  suggested: [
    {
      code: 'export function f(t: Record<string, number>, k: string) { if (!«Object.hasOwn → objectHasOwn»(t, k)) t[k] = 0; }',
      reason: "Type '0' is not assignable to type 'never'",
    },
    {
      code: "export const f = (t: Record<string, number>) => («Object.hasOwn → objectHasOwn»(t, 'a') ? t.a + 1 : 0);",
      reason: 'another type for `f`',
    },
    {
      code: "export const f = (l: object[]) => l.filter((o) => «Object.hasOwn → objectHasOwn»(o, 'a'));",
      reason: 'another type for `f`',
    },
    {
      code: "export function f(o: { a: 1 }) { const has = «Object.hasOwn → objectHasOwn»(o, 'a'); return has ? 0 : o.a; }",
      reason: 'another type for `f`',
    },
  ],
});
