import rule from '../../src/rules/prefer-type-fest-schema.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: {
    'aliases.ts': `import type { Schema } from 'type-fest';
export type RecordDeep<T, V> = Schema<T, V>;`,
  },
  valid: [
    `type RecordDeep<T> = [T];
export type Result = RecordDeep<1>;`,
  ],
  fixed: [
    `«import type { RecordDeep } from './aliases.js'; → import type { Schema } from 'type-fest';»
export type Result = «RecordDeep → Schema»<{ user: { name: string } }, boolean>;`,
    {
      code: `«import type { RecordDeep } from './aliases.js'; → import type { Schema } from 'type-fest';»
export type Result = «RecordDeep → Schema»<{ user: { name: string } }, boolean>;`,
      types: false,
      name: 'without types, by the definition on disk',
    },
  ],
  suggested: [
    {
      code: `«import type { RecordDeep } from './aliases.js'; → import type { Schema } from 'type-fest';»
export type Result = «RecordDeep → Schema»<{ user: { name: string } }, boolean>;`,
      reason: 'is defined in another way',
      files: { 'aliases.ts': 'export type RecordDeep<K, V> = { [key: string]: V | RecordDeep<K, V> };' },
    },
  ],
});
