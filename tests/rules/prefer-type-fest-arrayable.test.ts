import rule from '../../src/rules/prefer-type-fest-arrayable.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { Arrayable } from 'type-fest';",
  valid: [
    'export type Result = string | readonly string[];',
    'export type Result = string | string[] | undefined;',
    'export type Result = string | number[];',
    'export type Result = string | Result[];',
  ],
  fixed: [
    `export function tag(names: «string | string[] → Arrayable<string>») {
  return names;
}`,
    'export type Result<T> = «Array<T> | T → Arrayable<T>»;',
    'export type Result = «1 | (2 | 1)[] | 2 → Arrayable<2 | 1>»;',
    'export type Loop<T> = { next: «Loop<T> | Loop<T>[] → Arrayable<Loop<T>>» };',
  ],
  suggested: [
    {
      code: 'export type Result<T> = T extends «(infer U) | (infer U)[] → Arrayable<infer U>» ? U : never;',
      reason: 'infer',
    },
  ],
});
