import rule from '../../src/rules/prefer-ts-extras-is-present-filter.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { isPresent } from 'ts-extras';",
  valid: [
    '[1].filter((x) => x != null && x > 0);',
    '[1].map((x) => x != null);',
    '({ filter: (f: (x: 1) => boolean) => f }).filter((x) => x != null);',
    '[1].filter(async (x) => x != null);',
  ],
  fixed: [
    'export const l = [1, undefined].filter(«(x) => x != null → isPresent»);\nconsole.log(l);',
    'export const f = <T extends object>(l?: (T | undefined)[]) => l?.filter(«function (x) { return x != null; } → isPresent»);',
    "export const l = ['a', undefined].filter(«(x): x is string => x != null → isPresent»);",
  ],
  suggested: [
    {
      code: 'export const l = [1, undefined].filter(«(x): boolean => x != null → isPresent»);\nl.push(undefined);',
      reason: 'another type for `l`',
    },
    {
      code: 'export const l = [1].filter(«(x) => x != null → isPresent»);',
      reason: 'without type information',
      types: false,
    },
  ],
});
