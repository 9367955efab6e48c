import rule from '../../src/rules/prefer-ts-extras-array-last.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { arrayLast } from 'ts-extras';",
  valid: [
    'const l = [1];\nl[l.length - 1] = 2;\nl[l.length - 1]++;',
    'const a = [1], b = [2];\na[b.length - 1];\na[a.length - 2];',
    'const o = { get l() { return [1]; } };\no.l[o.l.length - 1];',
  ],
  fixed: [
    'const o = { l: [1, 2] };\nconsole.log(«o.l[o.l.length - 1] → arrayLast(o.l)»);',
    'export const f = (l: string[]) => «l[l.length - 1] → arrayLast(l)»!.length;',
    'export const f = (t: [string, number]): string | number => «t[t.length - 1] → arrayLast(t)»;',
  ],
  suggested: [
    {
      code: 'export const f = (l: string[]) => «l[l.length - 1] → arrayLast(l)».length;',
      reason: "Object is possibly 'undefined'",
    },
  ],
});
