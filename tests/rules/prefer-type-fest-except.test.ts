import rule from '../../src/rules/prefer-type-fest-except.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    { code: "export type Result = Omit<{ a: 1 }, 'a'>;", options: [{ enforceBuiltinOmit: false }] },
    `type Omit<T, K> = [T, K];
export type Result = Omit<1, 2>;`,
  ],
  fixed: [
    {
      code: `interface User { id: number; name?: string; readonly role: string }
const guest: «Omit → Except»<User, 'id'> = { role: 'guest' };
console.log(guest.role);`,
      adds: "import type { Except } from 'type-fest';",
    },
    {
      code: `«import type { HomomorphicOmit } from './aliases.js'; → import type { Except } from 'type-fest';»
export type Result = «HomomorphicOmit → Except»<{ a: 1; b: 2 }, 'a'>;`,
      files: {
        'aliases.ts':
          'export type HomomorphicOmit<T, K extends keyof T> = { [P in keyof T as P extends K ? never : P]: T[P] };',
      },
    },
  ],
  suggested: [
    {
      code: "export type Result = «Omit → Except»<{ a: 1 }, 'b'>;",
      reason: 'only keys',
      adds: "import type { Except } from 'type-fest';",
    },
    {
      code: "export type Result<T extends { id: 1 }> = «Omit → Except»<T, 'id'>;",
      reason: 'type parameter',
      adds: "import type { Except } from 'type-fest';",
    },
    {
      code: "export type Result<T extends { id: 1 }> = «Omit → Except»<Partial<T>, 'id'>;",
      reason: 'type parameter',
      adds: "import type { Except } from 'type-fest';",
    },
    {
      code: "export type Result = «Omit → Except»<{ a: 1; b: 2 } | { a: 3 }, 'a'>;",
      reason: 'one object type',
      adds: "import type { Except } from 'type-fest';",
    },
    {
      code: "export type Result = «Omit → Except»<{ [key: string]: 1; a: 1; b: 1 }, 'a'>;",
      reason: 'known keys',
      adds: "import type { Except } from 'type-fest';",
    },
    {
      code: `interface User { id: number; name?: string; readonly role: string }
export type NewUser = «Omit → Except»<User, 'id'>;`,
      adds: "import type { Except } from 'type-fest';",
      reason: 'the compiler treats `Omit` by its name, and `NewUser` is exported',
    },
    {
      code: `interface User { id: number; name?: string; readonly role: string }
export interface Guest extends «Omit → Except»<User, 'id' | 'role'> { id: null }`,
      types: false,
      adds: "import type { Except } from 'type-fest';",
      reason: 'the compiler treats `Omit` by its name, and it cannot be tried without type information',
    },
    {
      code: `interface Box<T> { id: 1; value: T }
export const strip = <T,>({ id, ...rest }: Box<T>): «Omit → Except»<Box<T>, 'id'> => rest;`,
      adds: "import type { Except } from 'type-fest';",
      reason: 'other files may be unable to name the new type, and `strip` is exported',
    },
  ],
});
