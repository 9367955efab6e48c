import rule from '../../src/rules/prefer-ts-extras-is-infinite.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { isInfinite } from 'ts-extras';",
  valid: [
    'export const f = (n: number, m: number) => [n === Infinity, n === Infinity || m === -Infinity, n === Infinity && n === -Infinity];',
  ],
  fixed: [
    'export const f = (n: number): boolean => «n === Infinity || n === -Infinity → isInfinite(n)»;\nconsole.log(f(-Infinity), f(NaN));',
    'export const f = (n: number) => («Number.NEGATIVE_INFINITY !== n && n !== Number.POSITIVE_INFINITY → !isInfinite(n)» ? n + 1 : 0);',
  ],
  suggested: [
    {
      code: 'export const f = (n: number) => («n === Infinity || n === -Infinity → isInfinite(n)» ? n === 1 : false);',
      reason: 'comparison appears to be unintentional',
    },
  ],
});
