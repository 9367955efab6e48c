import rule from '../../src/rules/prefer-type-fest-asyncify.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    `declare function load(id: number): string;
export type Result = (...args: Parameters<typeof load>) => Promise<void>;`,
  ],
  fixed: [
    {
      code: `declare function load(id: number): string;
export type Result = «(...args: Parameters<typeof load>) => Promise<Awaited<ReturnType<typeof load>>> → Asyncify<typeof load>»;`,
      adds: "import type { Asyncify } from 'type-fest';",
    },
    `import type { «SetReturnType → Asyncify» } from 'type-fest';
export type Result<F extends () => 1> = «SetReturnType<F, Promise<Awaited<ReturnType<F>>>> → Asyncify<F>»;`,
  ],
  suggested: [
    {
      code: 'export type Result<F extends () => 1> = «(...args: Parameters<F>) => Promise<Awaited<ReturnType<F>>> → Asyncify<F>»;',
      reason: 'type parameter',
      adds: "import type { Asyncify } from 'type-fest';",
    },
  ],
});
