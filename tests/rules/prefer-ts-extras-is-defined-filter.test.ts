import rule from '../../src/rules/prefer-ts-extras-is-defined-filter.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { isDefined } from 'ts-extras';",
  valid: [
    '[1].filter((x) => x !== undefined && x > 0);',
    '[1].map((x) => x !== undefined);',
    '({ filter: (f: (x: 1) => boolean) => f }).filter((x) => x !== undefined);',
    '[1].filter(async (x) => x !== undefined);',
  ],
  fixed: [
    'export const l = [1, undefined].filter(«(x) => x !== undefined → isDefined»);\nconsole.log(l);',
    'export const f = <T extends object>(l?: (T | undefined)[]) => l?.filter(«function (x) { return x !== undefined; } → isDefined»);',
    "export const l = ['a', undefined].filter(«(x): x is string => x !== undefined → isDefined»);",
    'type Id = string;\nexport const f = (l: (Id | undefined)[]) => l.filter(«(x): x is Id => x !== undefined → isDefined»);',
  ],
  suggested: [
    {
      code: "type Id = string;\nexport const l = ['a', undefined].filter(«(x): x is Id => x !== undefined → isDefined»);",
      reason: '`Id` may be left unused',
    },
    {
      code: 'export const l = [1, undefined].filter(«(x): boolean => x !== undefined → isDefined»);\nl.push(undefined);',
      reason: 'another type for `l`',
    },
    {
      code: 'export const l = [1].filter(«(x) => x !== undefined → isDefined»);',
      reason: 'without type information',
      types: false,
    },
  ],
});
