import rule from '../../src/rules/prefer-type-fest-promisable.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    'export type Result = string | Promise<number>;',
    { code: 'export type Result = 1 | Promise<1>;', options: [{ enforcePromiseUnions: false }] },
    {
      code: `import type { MaybePromise } from './aliases.js';
export type Result = MaybePromise<1>;`,
      options: [{ enforceLegacyAliases: false }],
      files: { 'aliases.ts': 'export type MaybePromise<T> = T | Promise<T>;' },
    },
  ],
  fixed: [
    {
      code: `async function run(task?: () => «void | Promise<void> → Promisable<void>») {
  await task?.();
}
void run();`,
      adds: "import type { Promisable } from 'type-fest';",
    },
    {
      code: 'export type Result<T> = «PromiseLike<T> | T → Promisable<T>»;',
      adds: "import type { Promisable } from 'type-fest';",
    },
  ],
  suggested: [
    {
      code: 'export type Result = «1 | Promise<1> → Promisable<1>»;',
      reason: 'PromiseLike',
      adds: "import type { Promisable } from 'type-fest';",
    },
    {
      code: 'export const f = (value: «1 | Promise<1> → Promisable<1>») => (value === 1 ? value : value.catch(() => 0));',
      reason: 'PromiseLike',
      adds: "import type { Promisable } from 'type-fest';",
    },
    {
      code: `export async function show(value: «string | Promise<string> → Promisable<string>») {
  console.log(await value);
}`,
      adds: "import type { Promisable } from 'type-fest';",
      reason: '`Promisable` has `PromiseLike` where this has `Promise`, and `show` is exported',
    },
    {
      code: `export async function run(task?: () => «void | Promise<void> → Promisable<void>») {
  await task?.();
}`,
      adds: "import type { Promisable } from 'type-fest';",
      reason: '`Promisable` has `PromiseLike` where this has `Promise`, and `run` is exported',
    },
    {
      code: `«import type { MaybePromise } from './aliases.js'; → import type { Promisable } from 'type-fest';»
export const wrap = <T,>(value: «MaybePromise → Promisable»<T>): Promise<T> => Promise.resolve(value);`,
      types: false,
      files: { 'aliases.ts': 'export type MaybePromise<T> = T | Promise<T>;' },
      reason:
        '`Promisable` has `PromiseLike` where this has `Promise`, and it cannot be tried without type information',
    },
  ],
});
