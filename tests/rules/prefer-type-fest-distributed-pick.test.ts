import rule from '../../src/rules/prefer-type-fest-distributed-pick.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { DistributedPick } from 'type-fest';",
  valid: ['export type Result<T, K extends keyof T> = T extends object ? Pick<T, K> : never;'],
  fixed: [
    'export type Result<T, K extends keyof T> = «T extends unknown ? Pick<T, K> : never → DistributedPick<T, K>»;',
    'export type Result<T, K extends keyof T> = «T extends any ? Pick<T, K> : never → DistributedPick<T, K>»;',
  ],
  suggested: [
    {
      code: "export type Result<T extends { id: 1 }> = «T extends unknown ? Pick<T, 'id'> : never → DistributedPick<T, 'id'>»;",
      reason: 'only keys',
    },
  ],
});
