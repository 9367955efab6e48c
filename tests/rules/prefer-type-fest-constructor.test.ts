import rule from '../../src/rules/prefer-type-fest-constructor.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    'export type Result = new <T>(value: T) => T[];',
    'export type Result = new (value: string) => { value: typeof value };',
    'export type Result = abstract new () => Date;',
  ],
  fixed: [
    {
      code: 'export type Result = «new (name: string, size?: number) => Date → Constructor<Date, [name: string, size?: number]>»;',
      adds: "import type { Constructor } from 'type-fest';",
    },
    {
      code: 'export type Result<T> = «new (...args: any[]) => T → Constructor<T>»;',
      adds: "import type { Constructor } from 'type-fest';",
    },
    {
      code: 'export type Result = «(new () => Date) → Constructor<Date, []>»[];',
      adds: "import type { Constructor } from 'type-fest';",
    },
    {
      code: 'export type Result<A extends unknown[]> = «new (...args: A) => Date → Constructor<Date, A>»;',
      adds: "import type { Constructor } from 'type-fest';",
    },
    {
      code: 'export type Result<C> = C extends «new (...args: any[]) => infer R → Constructor<infer R>» ? R : never;',
      adds: "import type { Constructor } from 'type-fest';",
    },
    {
      code: 'export interface Shape { clone: «new () => Shape → Constructor<Shape, []>» }',
      adds: "import type { Constructor } from 'type-fest';",
    },
  ],
  suggested: [
    {
      code: 'export type Result = «new () => Result → Constructor<Result, []>»;',
      reason: 'refer to itself',
      adds: "import type { Constructor } from 'type-fest';",
    },
    {
      code: 'export type Result = «new (...args: readonly string[]) => Date → Constructor<Date, [...args: readonly string[]]>»;',
      reason: 'mutable array',
      adds: "import type { Constructor } from 'type-fest';",
    },
  ],
  reported: [{ code: 'export type Result = new ({ a }: { a: 1 }) => Date;', reason: 'plain name' }],
});
