import rule from '../../src/rules/prefer-ts-extras-is-property-defined.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { isPropertyDefined } from 'ts-extras';",
  valid: [
    '[{ a: { b: 1 } }].filter((x) => x.a.b !== undefined);',
    "export const f = (k: 'a') => [{ a: 1 }].filter((x) => x[k] !== undefined);",
  ],
  fixed: [
    "const l = [{ a: 1 }, { a: undefined }];\nconsole.log(l.filter(«(x) => x.a !== undefined → isPropertyDefined('a')»));",
    {
      code: 'console.log([{ "it\'s": 1 }].filter(«(x) => x["it\'s"] !== undefined → isPropertyDefined("it\'s")»));',
      adds: 'import { isPropertyDefined } from "ts-extras";',
    },
  ],
  suggested: [
    {
      code: "export const f = (l: { a?: 1 }[]) => l.filter(«(x) => x.a !== undefined → isPropertyDefined('a')»);",
      reason: 'getters',
      changesBehaviour: true,
    },
    {
      code: "console.log([{ get a() { return 1; } }].filter(«(x) => x.a !== undefined → isPropertyDefined('a')»));",
      reason: 'getters',
      changesBehaviour: true,
    },
  ],
});
