import rule from '../../src/rules/prefer-type-fest-unknown-record.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { UnknownRecord } from 'type-fest';",
  valid: ['export type Result = Record<string, any>;', "export type Result = Record<'id', unknown>;"],
  fixed: [
    'export const idOf = (value: object) => (value as «Record<string, unknown> → UnknownRecord»).id;',
    `function count(bag: «Record<string, unknown> → UnknownRecord») {
  return Object.entries(bag).length;
}
console.log(count({ a: 1 }));`,
  ],
  suggested: [
    { code: 'export type Result = «Record<string, unknown> → UnknownRecord»;', reason: 'symbol keys' },
    {
      code: `interface Env { [name: string]: string }
export function read(env: Env) {
  const bag: «Record<string, unknown> → UnknownRecord» = env;
  return bag.a;
}`,
      reason: "Type 'Env' is not assignable to type 'UnknownRecord'",
    },
    {
      code: `const bag: «Record<string, unknown> → UnknownRecord» = {};
export type Key = keyof typeof bag;`,
      reason: 'symbol keys',
    },
    {
      code: `declare function keys<T>(value: T): (keyof T)[];
const bag: «Record<string, unknown> → UnknownRecord» = {};
export const names: string[] = keys(bag);`,
      reason: "Type 'PropertyKey[]' is not assignable to type 'string[]'",
    },
    {
      code: 'export type Result = «Record<PropertyKey, unknown> → UnknownRecord»;',
      reason: 'the compiler treats `Record` by its name, and `Result` is exported',
    },
    {
      code: `const seen: «Record<string, unknown> → UnknownRecord» = {};
seen.a = 1;
export const names = Object.keys(seen);`,
      types: false,
      reason: '`UnknownRecord` has number and symbol keys too, and it cannot be tried without type information',
    },
  ],
});
