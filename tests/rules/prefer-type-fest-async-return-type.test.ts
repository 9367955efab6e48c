import rule from '../../src/rules/prefer-type-fest-async-return-type.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { AsyncReturnType } from 'type-fest';",
  valid: [
    `declare function load(id: number): string;
export type Result = Awaited<ReturnType<typeof load>>;`,
  ],
  fixed: [
    `export async function load() {
  return 1;
}
export type Result = «Awaited<ReturnType<typeof load>> → AsyncReturnType<typeof load>»;`,
    {
      code: 'export type Result<F extends () => Promise<unknown>> = «Awaited<ReturnType<F>> → AsyncReturnType<F>»;',
      types: false,
    },
  ],
  suggested: [
    {
      code: 'export type Result<F extends (...args: never[]) => Promise<1>> = «Awaited<ReturnType<F>> → AsyncReturnType<F>»;',
      reason: 'not known to return',
    },
  ],
});
