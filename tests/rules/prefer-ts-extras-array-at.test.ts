import rule from '../../src/rules/prefer-ts-extras-array-at.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { arrayAt } from 'ts-extras';",
  valid: [
    "'abc'.at(0);",
    'new Uint8Array(2).at(0);',
    'export const f = (v: any, w: string | string[]) => [v.at(0), w.at(0)];',
    'export const f = (l?: string[], b?: { l: string[] }) => [l?.at(0), b?.l.at(0), b?.l!.at(0)];',
    'export class Ring extends Array<number> { override at(i: number) { return super.at(i); } }\nnew Ring().at(0);',
    { code: 'export const f = (text: string) => text.at(0);', types: false },
  ],
  fixed: [
    'console.log(«[1, 2].at(0) → arrayAt([1, 2], 0)»);',
    "export const f = <T>(list: readonly T[]) => «list['at'](-1) → arrayAt(list, -1)»?.toString();",
    "const pair = ['x', 2] as const;\nconsole.log(«pair.at(-1) → arrayAt(pair, -1)»);",
    "const rows = [1];\nconsole.log(«(console.log('once'), rows).at(0) → arrayAt((console.log('once'), rows), 0)»);",
    'export const f = (match: RegExpMatchArray) => «match.at(1) → arrayAt(match, 1)»;',
    { code: 'export const f = (list: string[]) => «list.at(0) → arrayAt(list, 0)»;', types: false },
    'export const f = <T extends string[]>(list: T): string | undefined => «list.at(0) → arrayAt(list, 0)»;',
    { code: 'const list = [];\nconsole.log(«list.at(0) → arrayAt(list, 0)»);', compiles: false },
    'const index = [0] as const;\nconsole.log(«[1].at(...index) → arrayAt([1], ...index)»);',
  ],
  suggested: [
    {
      code: "const pair = ['x', 2] as const;\nexport const last = «pair.at(-1) → arrayAt(pair, -1)»;",
      reason: 'another type for `last`',
    },
    {
      code: "const pair = ['x', 2] as const;\nconsole.log(«pair.at(0) → arrayAt(pair, 0)» === 2);",
      reason: 'comparison appears to be unintentional',
    },
  ],
  reported: [{ code: '[1].at(0);', reason: 'npm install ts-extras', files: { 'package.json': '{}' } }],
});
