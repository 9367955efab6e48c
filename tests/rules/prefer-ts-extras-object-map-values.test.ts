import rule from '../../src/rules/prefer-ts-extras-object-map-values.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { objectMapValues } from 'ts-extras';",
  valid: [
    "Object.fromEntries(Object.entries({ a: 1 }).map(([k, v]) => [k + '!', v]));",
    'Object.fromEntries(Object.entries({ a: 1 }).filter(([, v]) => v));',
  ],
  fixed: [
    'const o = { a: 1 };\nconsole.log(«Object.fromEntries(Object.entries(o).map(([k, v]) => [k, v + k.length])) → objectMapValues(o, (v, k) => v + k.length)»);',
    'console.log(«Object.fromEntries(Object.entries({ a: 1 }).map(([k, v]) => [k, { v }] as const)) → objectMapValues({ a: 1 }, (v) => ({ v }))»);',
  ],
  suggested: [
    {
      code: 'export const f = (o: Record<string, number>) => «Object.fromEntries(Object.entries(o).map(([k, v]) => [k, -v])) → objectMapValues(o, (v) => -v)»;',
      reason: 'null prototype',
      changesBehaviour: true,
    },
  ],
});
