import rule from '../../src/rules/prefer-type-fest-array-reverse.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: {
    'aliases.ts': 'export type Reverse<T> = T extends [infer Head, ...infer Rest] ? [...Reverse<Rest>, Head] : [];',
  },
  valid: [
    `type Reverse<T> = [T];
export type Result = Reverse<1>;`,
    `import type { Reverse } from './aliases.js';
export type Result = Reverse<'abc'>;`,
  ],
  fixed: [
    `«import type { Reverse } from './aliases.js'; → import type { ArrayReverse } from 'type-fest';»
export type Result = «Reverse → ArrayReverse»<[1, 2, 3]>;`,
    {
      code: `«import type { Reverse } from './aliases.js'; → import type { ArrayReverse } from 'type-fest';»
export type Result = «Reverse → ArrayReverse»<[1, 2, 3]>;`,
      files: {
        'aliases.ts': `import type { ArrayReverse } from 'type-fest';
export type Reverse<T extends readonly unknown[]> = ArrayReverse<T>;`,
      },
    },
    {
      code: `«import type { TupleReverse } from './aliases.js'; → import type { ArrayReverse } from 'type-fest';»
export type Result = «TupleReverse → ArrayReverse»<[1, 2, 3]>;`,
      files: {
        'aliases.ts':
          'export type TupleReverse<T> = T extends [infer Head, ...infer Rest] ? [...TupleReverse<Rest>, Head] : [];',
      },
    },
    {
      code: `«import type { Reverse } from './aliases.js'; → import type { ArrayReverse } from 'type-fest';»
export type Result = «Reverse → ArrayReverse»<[1, 2, 3]>;`,
      types: false,
      name: 'without types, by the definition on disk',
    },
  ],
  suggested: [
    {
      code: `«import type { Reverse } from './aliases.js'; → import type { ArrayReverse } from 'type-fest';»
export type Result = «Reverse → ArrayReverse»<readonly [1, 2]>;`,
      reason: 'mutable tuple',
    },
  ],
});
