import rule from '../../src/rules/prefer-ts-extras-array-includes.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { arrayIncludes } from 'ts-extras';",
  valid: ["'abc'.includes('a');", "export const f = (l: string[], k: 'a' | 'b') => l.includes(k);"],
  fixed: [
    "console.log(«['a'].includes('a', 0) → arrayIncludes(['a'], 'a', 0)»);",
    'export const f = (l: string[], k: string) => («l.includes(k) → arrayIncludes(l, k)» ? k.length : 0);',
    'export const f = (l: string[], all: string[]) => all.filter((k) => «l.includes(k) → arrayIncludes(l, k)»);',
  ],
  suggested: [
    {
      code: "export const f = (l: string[], k: string) => («l.includes(k) → arrayIncludes(l, k)» ? '' : k.trim());",
      reason: 'another type for `f`',
    },
    {
      code: 'export const f = (l: (string | null)[]) => l.filter((k) => «l.includes(k) → arrayIncludes(l, k)»);',
      reason: 'another type for `f`',
    },
  ],
});
