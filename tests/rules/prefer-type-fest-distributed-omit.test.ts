import rule from '../../src/rules/prefer-type-fest-distributed-omit.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { DistributedOmit } from 'type-fest';",
  valid: ['export type Result<T, K extends keyof T> = T extends object ? Omit<T, K> : never;'],
  fixed: [
    'export type Result<T, K extends keyof T> = «T extends unknown ? Omit<T, K> : never → DistributedOmit<T, K>»;',
    'export type Result<T, K extends keyof T> = «T extends any ? Omit<T, K> : never → DistributedOmit<T, K>»;',
  ],
  suggested: [
    {
      code: "export type Result<T extends { id: 1 }> = «T extends unknown ? Omit<T, 'id'> : never → DistributedOmit<T, 'id'>»;",
      reason: 'only keys',
    },
  ],
});
