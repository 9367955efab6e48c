import rule from '../../src/rules/prefer-type-fest-optional.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { Optional } from 'type-fest';",
  valid: ['export type Result<T> = NonNullable<T> | null;'],
  fixed: [
    'export type Result<T> = «Exclude<T, null> | undefined → Optional<T>»;',
    'export type Result = «undefined | NonNullable<string | null> → Optional<string | null>»;',
  ],
  suggested: [
    { code: 'export type Result<T> = «NonNullable<T> | undefined → Optional<T>»;', reason: 'unresolved' },
    { code: 'export type Result = «NonNullable<unknown> | undefined → Optional<unknown>»;', reason: 'unknown' },
  ],
});
