import rule from '../../src/rules/prefer-type-fest-set-return-type.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { SetReturnType } from 'type-fest';",
  valid: [
    `declare function load(id: number): string;
export type Result = (...args: Parameters<typeof load>) => ReturnType<typeof load>;`,
    `declare function load(id: number): string;
export type Result = (...args: Parameters<typeof load>) => typeof args;`,
  ],
  fixed: [
    `declare function load(id: number): string;
export type Result = «(...args: Parameters<typeof load>) => void → SetReturnType<typeof load, void>»;`,
  ],
  suggested: [
    {
      code: 'export type Result<F extends () => 1> = «(...args: Parameters<F>) => void → SetReturnType<F, void>»;',
      reason: 'type parameter',
    },
    {
      code: `declare function load(id: number): string;
export type Result = «(...args: Parameters<typeof load>) => Result → SetReturnType<typeof load, Result>»;`,
      reason: 'refer to itself',
    },
  ],
});
