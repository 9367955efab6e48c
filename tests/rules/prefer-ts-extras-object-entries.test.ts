import rule from '../../src/rules/prefer-ts-extras-object-entries.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { objectEntries } from 'ts-extras';",
  valid: ["Object.entries('abc');"],
  fixed: [
    'export const f = (o: Record<string, number>) => «Object.entries → objectEntries»(o);',
    'for (const [key, value] of «Object.entries → objectEntries»({ a: 1 })) console.log(`${key}`, value + 1);',
    'export const l = «Object.entries → objectEntries»({ a: 1 }).map(([key, value]) => key.length + value);',
  ],
  suggested: [
    {
      code: 'export const l = «Object.entries → objectEntries»({ a: 1 }).map(([key]) => key);',
      reason: 'another type for `l`',
    },
    {
      code: 'interface P { a: 1 }\nexport const f = (p: P) => «Object.entries → objectEntries»(p).map(([, value]) => value.other.length > 0);',
      reason: "Property 'other' does not exist on type '1'",
    },
  ],
});
