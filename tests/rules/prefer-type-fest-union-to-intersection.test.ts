import rule from '../../src/rules/prefer-type-fest-union-to-intersection.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { UnionToIntersection } from 'type-fest';",
  valid: ['export type Result<T> = T extends (x: infer I) => void ? I : never;'],
  fixed: [
    'export type Result<T> = «(T extends any ? (member: T) => void : never) extends (all: infer I) => void ? I & T : never → UnionToIntersection<T>»;',
  ],
  suggested: [
    {
      code: 'export type Result<T> = «(T extends any ? (member: T) => void : never) extends (all: infer I) => void ? I : never → UnionToIntersection<T>»;',
      reason: 'never',
    },
  ],
});
