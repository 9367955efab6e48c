import rule from '../../src/rules/prefer-type-fest-union-length.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    `import type { UnionToTuple } from 'type-fest';
export type Result<T> = UnionToTuple<T>[0];`,
  ],
  fixed: [
    `import type { «UnionToTuple → UnionLength» } from 'type-fest';
export type Result<T> = «UnionToTuple<T>['length'] → UnionLength<T>»;`,
  ],
});
