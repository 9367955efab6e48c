import rule from '../../src/rules/prefer-type-fest-writable.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: ['export type Result<T> = { -readonly [K in keyof T]-?: T[K] };'],
  fixed: [
    {
      code: `interface User { id: number; name?: string; readonly role: string }
export type Result = «{ -readonly [K in keyof User]: User[K] } → Writable<User>»;`,
      adds: "import type { Writable } from 'type-fest';",
    },
    {
      code: `«import type { Mutable } from './aliases.js'; → import type { Writable } from 'type-fest';»
export type Result = «Mutable → Writable»<{ readonly a: 1 }>;`,
      types: false,
      files: { 'aliases.ts': 'export type Mutable<T> = { -readonly [K in keyof T]: T[K] };' },
    },
  ],
  suggested: [
    {
      code: 'export type Result<T> = «{ -readonly [K in keyof T]: T[K] } → Writable<T>»;',
      reason: 'type parameter',
      adds: "import type { Writable } from 'type-fest';",
    },
    {
      code: `«import type { Mutable } from './aliases.js'; → import type { Writable } from 'type-fest';»
export type Result = «Mutable → Writable»<ReadonlySet<1>>;`,
      reason: 'known keys',
      files: { 'aliases.ts': 'export type Mutable<T> = { -readonly [K in keyof T]: T[K] };' },
    },
  ],
});
