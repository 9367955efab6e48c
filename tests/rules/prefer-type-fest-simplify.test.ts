import rule from '../../src/rules/prefer-type-fest-simplify.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: { 'aliases.ts': 'export type Prettify<T> = { [K in keyof T]: T[K] } & {};' },
  valid: [
    `import type { Prettify } from './aliases.js';
export type { Prettify };
export const same = <Prettify,>(value: Prettify): Prettify => value;`,
  ],
  fixed: [
    `«import type { Prettify } from './aliases.js'; → import type { Simplify } from 'type-fest';»
export type Point = «Prettify → Simplify»<{ x: number } & { y: number }>;`,
    `«import type { Prettify } from './aliases.js'; → import type { Simplify } from 'type-fest';»
export type Flat<T> = «Prettify → Simplify»<T>;`,
    `«import type { Prettify } from './aliases.js'; → import type { Simplify } from 'type-fest';»
export interface A extends «Prettify → Simplify»<{ a: 1 }> {}`,
    {
      code: `«import type { Expand } from './aliases.js'; → import type { Simplify } from 'type-fest';»
export type A = «Expand → Simplify»<{ a: 1 } & { b: 2 }>;`,
      types: false,
      files: { 'aliases.ts': 'export type Expand<T> = T extends infer O ? { [K in keyof O]: O[K] } : never;' },
    },
    {
      compiles: false,
      name: 'by name where the module is missing',
      code: `«import type { Expand } from 'missing'; → import type { Simplify } from 'type-fest';»
export type A = «Expand → Simplify»<{ a: 1 }>;`,
    },
  ],
  suggested: [
    {
      code: `«import type { Expand } from './aliases.js'; → import type { Simplify } from 'type-fest';»
export type A = «Expand → Simplify»<{ a: 1 }>;`,
      reason: 'is defined in another way',
      types: true,
      name: 'recursive, types on',
      files: { 'aliases.ts': 'export type Expand<T> = { [K in keyof T]: Expand<T[K]> };' },
    },
    {
      code: `«import type { Expand } from './aliases.js'; → import type { Simplify } from 'type-fest';»
export type A = «Expand → Simplify»<{ a: 1 }>;`,
      reason: 'is defined in another way',
      types: false,
      name: 'recursive, types off',
      files: { 'aliases.ts': 'export type Expand<T> = { [K in keyof T]: Expand<T[K]> };' },
    },
    {
      code: `«import type { Expand } from './aliases.js'; → import type { Simplify } from 'type-fest';»
export type A<T> = «Expand → Simplify»<T>;`,
      reason: 'type parameter',
      files: { 'aliases.ts': 'export type Expand<T> = { [K in keyof T]: T[K] };' },
    },
  ],
});
