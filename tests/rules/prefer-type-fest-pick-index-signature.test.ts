import rule from '../../src/rules/prefer-type-fest-pick-index-signature.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { PickIndexSignature } from 'type-fest';",
  valid: ['export type Result<T> = { [K in keyof T as {} extends Record<K, unknown> ? never : K]: T[K] };'],
  fixed: [
    'export type Result<T> = «{ [K in keyof T as {} extends Record<K, unknown> ? K : never]: T[K] } → PickIndexSignature<T>»;',
  ],
  suggested: [
    {
      code: 'export type Result<T> = «{ [K in keyof T as {} extends Record<K, never> ? K : never]: T[K] } → PickIndexSignature<T>»;',
      reason: 'in another way',
    },
  ],
});
