import rule from '../../src/rules/prefer-type-fest-union-to-tuple.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: {
    'aliases.ts': `import type { UnionToTuple } from 'type-fest';
export type TuplifyUnion<T> = UnionToTuple<T>;`,
  },
  valid: [
    `type TuplifyUnion<T> = [T];
export type Result = TuplifyUnion<1>;`,
  ],
  fixed: [
    `«import type { TuplifyUnion } from './aliases.js'; → import type { UnionToTuple } from 'type-fest';»
export type Result = «TuplifyUnion → UnionToTuple»<'a' | 'b'>;`,
    {
      code: `«import type { TupleFromUnion } from './aliases.js'; → import type { UnionToTuple } from 'type-fest';»
export type Result = «TupleFromUnion → UnionToTuple»<'a' | 'b'>;`,
      files: {
        'aliases.ts': `import type { UnionToTuple } from 'type-fest';
export type TupleFromUnion<T> = UnionToTuple<T>;`,
      },
    },
    {
      code: `«import type { TuplifyUnion } from './aliases.js'; → import type { UnionToTuple } from 'type-fest';»
export type Result = «TuplifyUnion → UnionToTuple»<'a' | 'b'>;`,
      types: false,
      name: 'without types, by the definition on disk',
    },
  ],
  suggested: [
    {
      code: `«import type { TuplifyUnion } from './aliases.js'; → import type { UnionToTuple } from 'type-fest';»
export type Result = «TuplifyUnion → UnionToTuple»<'a' | 'b'>;`,
      reason: 'is defined in another way',
      files: { 'aliases.ts': 'export type TuplifyUnion<T> = [T];' },
    },
  ],
});
