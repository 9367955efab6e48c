import rule from '../../src/rules/prefer-type-fest-tuple-of.js';
import { testRule } from '../support/rule-suite.js';
import { typeFestMajor } from '../support/type-fest-majors.js';

testRule(rule, {
  files: {
    'aliases.ts':
      "export type Tuple<T, N extends number, R extends T[] = []> = R['length'] extends N ? R : Tuple<T, N, [...R, T]>;",
  },
  valid: [
    `import type * as TypeFest from 'type-fest';
export type A = TypeFest.ReadonlyTuple<string, 3>;`,
    {
      code: `import type { Tuple } from './aliases.js';
export type A = Tuple<string, 3>;`,
      options: [{ enforcedAliasNames: ['ReadonlyTuple'] }],
    },
  ],
  fixed: [
    `«import type { Tuple } from './aliases.js'; → import type { TupleOf } from 'type-fest';»
export type Rgb = «Tuple<number, 3> → TupleOf<3, number>»;`,
    `import type { «ReadonlyTuple → TupleOf» } from 'type-fest';
export type Row<N extends number> = «ReadonlyTuple<string, N> → Readonly<TupleOf<N, string>>»;`,
    {
      code: `«import type { Tuple } from './aliases.js'; → import type { TupleOf } from 'type-fest';»
export type A = «Tuple<string, 3> → TupleOf<3, string>»;`,
      types: false,
    },
    {
      code: `«import type { Tuple } from './aliases.js'; → import type { TupleOf } from 'type-fest';»
export type A = «Tuple<string, 2> → TupleOf<2, string>»;`,
      files: { 'aliases.ts': 'export type Tuple<T, N extends number> = N extends 2 ? [T, T] : T[];' },
    },
    {
      compiles: false,
      name: 'by name where the module is missing',
      code: `«import type { Tuple as Row } from 'missing'; → import type { TupleOf } from 'type-fest';»
export type A = «Row<string, 3> → TupleOf<3, string>»;`,
    },
    {
      code: `import type { «ReadonlyTuple → TupleOf» } from 'type-fest';
export type A = «ReadonlyTuple<string, 3> → Readonly<TupleOf<3, string>>»;`,
      files: typeFestMajor(6),
      compiles: false,
    },
  ],
  suggested: [
    {
      code: `«import type { Tuple } from './aliases.js'; → import type { TupleOf } from 'type-fest';»
export type A = «Tuple<string, number> → TupleOf<number, string>»;`,
      reason: 'one whole number',
    },
    {
      code: `«import type { Tuple } from './aliases.js'; → import type { TupleOf } from 'type-fest';»
export type A = «Tuple<string, 2> → TupleOf<2, string>»;`,
      reason: 'not shown to be this tuple',
      files: { 'aliases.ts': 'export type Tuple<A, B> = [A, B];' },
    },
  ],
  reported: [
    {
      code: `import type { ReadonlyTuple } from 'type-fest';
export type A = ReadonlyTuple<string, 3>;`,
      reason: 'has no TupleOf',
      files: typeFestMajor(4),
    },
    {
      code: `import type { Tuple } from './aliases.js';
export type A = Tuple<string>;`,
      reason: 'do not correspond',
      files: { 'aliases.ts': 'export type Tuple<A> = [A];' },
    },
    {
      code: `import type { ReadonlyTuple } from 'type-fest';
type Readonly<T> = [T];
export type A = [Readonly<1>, ReadonlyTuple<string, 3>];`,
      reason: 'means something else',
    },
  ],
});
