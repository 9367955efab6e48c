import rule from '../../src/rules/prefer-ts-extras-object-from-entries.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { objectFromEntries } from 'ts-extras';",
  valid: [
    "Object.fromEntries(new Map([['a', 1]]));",
    "const rows = [['a', 'b']];\nObject.fromEntries(rows);",
    'export const f = (Object: { fromEntries(a: 1): void }) => Object.fromEntries(1);',
  ],
  fixed: [
    "const entries = [['a', 1]] as const;\nconsole.log(«Object.fromEntries → objectFromEntries»(entries));",
    "console.log(«Object.fromEntries → objectFromEntries»(['a'].map((word) => [word, 1])));",
    "console.log(«Object.fromEntries → objectFromEntries»([['a', 1], ['b', 2]]));",
    "const entries = [['a', 1]] as const;\nexport const table: Record<string, number> = «Object.fromEntries → objectFromEntries»(entries);",
  ],
  suggested: [
    {
      code: 'export const f = (l: [string, 1][]): Record<string, 1> => «Object.fromEntries → objectFromEntries»(l);',
      reason: "Type '{ [x: string]: 1 | undefined; }' is not assignable to type 'Record<string, 1>'",
    },
    {
      code: "export const ports = «Object.fromEntries → objectFromEntries»([['web', 80]] as const);",
      reason: 'No autofix',
    },
  ],
});
