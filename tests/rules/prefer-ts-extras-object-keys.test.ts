import rule from '../../src/rules/prefer-ts-extras-object-keys.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { objectKeys } from 'ts-extras';",
  valid: ["Object.keys('abc');", 'export const f = (Object: { keys(a: 1): void }) => Object.keys(1);'],
  fixed: [
    'console.log(«Object.keys → objectKeys»({ a: 1 }).length);',
    'export const f = (o: Record<string, 1>) => «globalThis.Object.keys → objectKeys»(o);',
    'for (const key of «Object.keys → objectKeys»({ a: 1 })) console.log(key.toUpperCase());',
    'export const f = <T extends object>(o: T): string[] => «Object.keys → objectKeys»(o).sort();',
    'export const f = (o: object) => «Object.keys → objectKeys»(o).length;',
  ],
  suggested: [
    {
      code: "const names = «Object.keys → objectKeys»({ a: 1 });\nnames.push('b');",
      reason: 'Argument of type \'"b"\' is not assignable to parameter of type \'"a"\'',
    },
    { code: 'export const names = «Object.keys → objectKeys»({ a: 1 });', reason: 'another type for `names`' },
    {
      code: "«Object.keys → objectKeys»({ a: 1 }).some((key) => key === 'b');",
      reason: 'comparison appears to be unintentional',
    },
    {
      code: 'export const f = (o: object) => «Object.keys → objectKeys»(o).map((key) => key.length);',
      reason: 'another type',
    },
    {
      code: 'export const f = (o: {}) => «Object.keys → objectKeys»(o);',
      reason: 'without type information',
      types: false,
    },
    {
      code: 'export {};\nconsole.log(«Object.keys → objectKeys»({ a: 1 }).length);',
      types: false,
      reason: 'a type may change, and it cannot be tried without type information',
    },
  ],
});
