import rule from '../../src/rules/prefer-ts-extras-is-property-present.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { isPropertyPresent } from 'ts-extras';",
  valid: [
    '[{ a: { b: 1 } }].filter((x) => x.a.b != null);',
    "export const f = (k: 'a') => [{ a: 1 }].filter((x) => x[k] != null);",
  ],
  fixed: [
    "const l = [{ a: 1 }, { a: undefined }];\nconsole.log(l.filter(«(x) => x.a != null → isPropertyPresent('a')»));",
    {
      code: 'console.log([{ "it\'s": 1 }].filter(«(x) => x["it\'s"] != null → isPropertyPresent("it\'s")»));',
      adds: 'import { isPropertyPresent } from "ts-extras";',
    },
  ],
  suggested: [
    {
      code: "export const f = (l: { a?: 1 }[]) => l.filter(«(x) => x.a != null → isPropertyPresent('a')»);",
      reason: 'getters',
      changesBehaviour: true,
    },
    {
      code: "console.log([{ get a() { return 1; } }].filter(«(x) => x.a != null → isPropertyPresent('a')»));",
      reason: 'getters',
      changesBehaviour: true,
    },
  ],
});
