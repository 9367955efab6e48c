import rule from '../../src/rules/prefer-type-fest-omit-index-signature.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: {
    'aliases.ts': `import type { OmitIndexSignature } from 'type-fest';
export type RemoveIndexSignature<T> = OmitIndexSignature<T>;`,
  },
  valid: [
    `type RemoveIndexSignature<T> = [T];
export type Result = RemoveIndexSignature<1>;`,
  ],
  fixed: [
    `«import type { RemoveIndexSignature } from './aliases.js'; → import type { OmitIndexSignature } from 'type-fest';»
export type Result = «RemoveIndexSignature → OmitIndexSignature»<{ [key: string]: unknown; id: number }>;`,
    {
      code: `«import type { RemoveIndexSignature } from './aliases.js'; → import type { OmitIndexSignature } from 'type-fest';»
export type Result = «RemoveIndexSignature → OmitIndexSignature»<{ [key: string]: unknown; id: number }>;`,
      types: false,
      name: 'without types, by the definition on disk',
    },
  ],
  suggested: [
    {
      code: `«import type { RemoveIndexSignature } from './aliases.js'; → import type { OmitIndexSignature } from 'type-fest';»
export type Result = «RemoveIndexSignature → OmitIndexSignature»<{ [key: string]: unknown; id: number }>;`,
      reason: 'is defined in another way',
      files: {
        'aliases.ts': 'export type RemoveIndexSignature<T> = { [K in keyof T as string extends K ? never : K]: T[K] };',
      },
    },
  ],
});
