import rule from '../../src/rules/prefer-ts-extras-set-has.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { setHas } from 'ts-extras';",
  valid: [
    'new Map().has(1);',
    'new WeakSet().has({});',
    "export const f = (c: Set<string> | Map<string, 1>) => c.has('a');",
  ],
  fixed: [
    'console.log(«new Set([1]).has(1) → setHas(new Set([1]), 1)»);',
    'export const f = (s: ReadonlySet<string>, k: string): boolean => «s.has(k) → setHas(s, k)» && k.length > 1;',
  ],
  suggested: [
    {
      code: 'export function f(s: Set<string>, k: string) { if («s.has(k) → setHas(s, k)») return; s.add(k); }',
      reason: 'on line 1, `k` would become `never`',
    },
    {
      code: "export const f = (c: Set<string> | Map<string, 1>) => «c.has('a') → setHas(c, 'a')»;",
      reason: 'not sets',
      options: [{ unionBranchMatchingMode: 'anyBranch' }],
    },
  ],
});
