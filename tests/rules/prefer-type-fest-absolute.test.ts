import rule from '../../src/rules/prefer-type-fest-absolute.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: { 'aliases.ts': 'export type Abs<N extends number> = `${N}` extends `-${infer P extends number}` ? P : N;' },
  valid: [
    `type Abs<T> = [T];
export type Result = Abs<1>;`,
  ],
  fixed: [
    `«import type { Abs } from './aliases.js'; → import type { Absolute } from 'type-fest';»
export type Result = «Abs → Absolute»<-3>;`,
    {
      code: `«import type { Abs } from './aliases.js'; → import type { Absolute } from 'type-fest';»
export type Result = «Abs → Absolute»<-3>;`,
      files: {
        'aliases.ts': `import type { Absolute } from 'type-fest';
export type Abs<N extends number> = Absolute<N>;`,
      },
    },
    {
      code: `«import type { AbsoluteValue } from './aliases.js'; → import type { Absolute } from 'type-fest';»
export type Result = «AbsoluteValue → Absolute»<-3>;`,
      files: {
        'aliases.ts':
          'export type AbsoluteValue<N extends number> = `${N}` extends `-${infer P extends number}` ? P : N;',
      },
    },
    {
      code: `«import type { Abs } from './aliases.js'; → import type { Absolute } from 'type-fest';»
export type Result = «Abs → Absolute»<-3>;`,
      types: false,
      name: 'without types, by the definition on disk',
    },
  ],
  suggested: [
    {
      code: `«import type { Abs } from './aliases.js'; → import type { Absolute } from 'type-fest';»
export type Result = «Abs → Absolute»<-1 | 2>;`,
      reason: 'one whole number',
    },
  ],
});
