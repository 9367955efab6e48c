import rule from '../../src/rules/prefer-ts-extras-not.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { not } from 'ts-extras';",
  valid: ['const big = (n: number) => n > 1;\n[1].filter((x) => !big(x));', '[1].filter((x) => !Array.isArray(x));'],
  fixed: [
    "const isText = (v: unknown): v is string => typeof v === 'string';\nexport const l = [1, 'a'].filter(«(x) => !isText(x) → not(isText)»);\nconsole.log(l);",
  ],
  suggested: [
    {
      code: "export const f = () => [1, 'a'].filter(«(x) => !isText(x) → not(isText)»);\nconst isText = (v: unknown): v is string => typeof v === 'string';",
      reason: 'read once',
      changesBehaviour: true,
    },
  ],
});
