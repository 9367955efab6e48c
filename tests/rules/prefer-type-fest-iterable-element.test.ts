import rule from '../../src/rules/prefer-type-fest-iterable-element.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: { 'aliases.ts': 'export type SetElement<T> = T extends Set<infer E> ? E : never;' },
  valid: [
    `type SetElement<T> = [T];
export type Result = SetElement<1>;`,
  ],
  fixed: [
    `«import type { SetElement } from './aliases.js'; → import type { IterableElement } from 'type-fest';»
export type Result = «SetElement → IterableElement»<Set<string>>;`,
    {
      code: `«import type { SetElement } from './aliases.js'; → import type { IterableElement } from 'type-fest';»
export type Result = «SetElement → IterableElement»<Set<string>>;`,
      files: {
        'aliases.ts': `import type { IterableElement } from 'type-fest';
export type SetElement<T> = IterableElement<T>;`,
      },
    },
    {
      code: `«import type { SetEntry } from './aliases.js'; → import type { IterableElement } from 'type-fest';»
export type Result = «SetEntry → IterableElement»<Set<string>>;`,
      files: { 'aliases.ts': 'export type SetEntry<T> = T extends Set<infer E> ? E : never;' },
    },
    {
      code: `«import type { SetValues } from './aliases.js'; → import type { IterableElement } from 'type-fest';»
export type Result = «SetValues → IterableElement»<Set<string>>;`,
      files: { 'aliases.ts': 'export type SetValues<T> = T extends Set<infer E> ? E : never;' },
    },
    {
      code: `«import type { SetElement } from './aliases.js'; → import type { IterableElement } from 'type-fest';»
export type Result = «SetElement → IterableElement»<Set<string>>;`,
      types: false,
      name: 'without types, by the definition on disk',
    },
  ],
  suggested: [
    {
      code: `«import type { SetElement } from './aliases.js'; → import type { IterableElement } from 'type-fest';»
export type Result = «SetElement → IterableElement»<string[]>;`,
      reason: 'only for a',
    },
  ],
});
