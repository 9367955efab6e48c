import rule from '../../src/rules/prefer-type-fest-keys-of-union.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: { 'aliases.ts': 'export type AllKeys<T> = T extends unknown ? keyof T : never;' },
  valid: [
    `type AllKeys<T> = [T];
export type Result = AllKeys<1>;`,
  ],
  fixed: [
    `«import type { AllKeys } from './aliases.js'; → import type { KeysOfUnion } from 'type-fest';»
export type Result = «AllKeys → KeysOfUnion»<{ a: 1 } | { b: 2 }>;`,
    {
      code: `«import type { AllKeys } from './aliases.js'; → import type { KeysOfUnion } from 'type-fest';»
export type Result = «AllKeys → KeysOfUnion»<{ a: 1 } | { b: 2 }>;`,
      files: {
        'aliases.ts': `import type { KeysOfUnion } from 'type-fest';
export type AllKeys<T> = KeysOfUnion<T>;`,
      },
    },
    {
      code: `«import type { AllKeys } from './aliases.js'; → import type { KeysOfUnion } from 'type-fest';»
export type Result = «AllKeys → KeysOfUnion»<{ a: 1 } | { b: 2 }>;`,
      types: false,
      name: 'without types, by the definition on disk',
    },
  ],
  suggested: [
    {
      code: `«import type { AllKeys } from './aliases.js'; → import type { KeysOfUnion } from 'type-fest';»
export type Result<T> = «AllKeys → KeysOfUnion»<T>;`,
      reason: 'type parameter',
    },
  ],
});
