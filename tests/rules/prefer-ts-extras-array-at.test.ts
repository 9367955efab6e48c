import rule from '../../src/rules/prefer-ts-extras-array-at.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { arrayAt } from 'ts-extras';",
  valid: ["'abc'.at(0);"],
  fixed: ['console.log(«[1, 2].at(0) → arrayAt([1, 2], 0)»);'],
  suggested: [
    {
      code: 'console.log(«[1, 2].at(1) → arrayAt([1, 2], 1)»);',
      settings: { typefest: { disableAllAutofixes: true } },
      reason: 'disableAllAutofixes',
    },
  ],
  reported: [{ code: '[1].at(0);', files: { 'package.json': '{}' }, reason: 'npm install ts-extras' }],
});
