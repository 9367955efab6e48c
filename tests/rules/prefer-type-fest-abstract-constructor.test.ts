import rule from '../../src/rules/prefer-type-fest-abstract-constructor.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    'export type Result = abstract new <T>(value: T) => T[];',
    'export type Result = abstract new (value: string) => { value: typeof value };',
    'export type Result = new () => Date;',
  ],
  fixed: [
    {
      code: 'export type Result = «abstract new (name: string, size?: number) => Date → AbstractConstructor<Date, [name: string, size?: number]>»;',
      adds: "import type { AbstractConstructor } from 'type-fest';",
    },
    {
      code: 'export type Result<T> = «abstract new (...args: any[]) => T → AbstractConstructor<T>»;',
      adds: "import type { AbstractConstructor } from 'type-fest';",
    },
    {
      code: 'export type Result = «(abstract new () => Date) → AbstractConstructor<Date, []>»[];',
      adds: "import type { AbstractConstructor } from 'type-fest';",
    },
    {
      code: 'export type Result<A extends unknown[]> = «abstract new (...args: A) => Date → AbstractConstructor<Date, A>»;',
      adds: "import type { AbstractConstructor } from 'type-fest';",
    },
    {
      code: 'export type Result<C> = C extends «abstract new (...args: any[]) => infer R → AbstractConstructor<infer R>» ? R : never;',
      adds: "import type { AbstractConstructor } from 'type-fest';",
    },
    {
      code: 'export interface Shape { clone: «abstract new () => Shape → AbstractConstructor<Shape, []>» }',
      adds: "import type { AbstractConstructor } from 'type-fest';",
    },
  ],
  suggested: [
    {
      code: 'export type Result = «abstract new () => Result → AbstractConstructor<Result, []>»;',
      reason: 'refer to itself',
      adds: "import type { AbstractConstructor } from 'type-fest';",
    },
    {
      code: 'export type Result = «abstract new (...args: readonly string[]) => Date → AbstractConstructor<Date, [...args: readonly string[]]>»;',
      reason: 'mutable array',
      adds: "import type { AbstractConstructor } from 'type-fest';",
    },
  ],
  reported: [{ code: 'export type Result = abstract new ({ a }: { a: 1 }) => Date;', reason: 'plain name' }],
});
