import rule from '../../src/rules/prefer-type-fest-union-member.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    `import type { UnionToIntersection } from 'type-fest';
export type Result<T> = UnionToIntersection<T>;`,
    `import type { «IsNever, UnionToIntersection → UnionMember» } from 'type-fest';
export type Result<T> = «IsNever<T> extends true ? never : UnionToIntersection<T extends any ? () => T : never> extends () => infer Last ? Last : never → UnionMember<T>»;`,
  ],
  suggested: [
    {
      code: `import type { «UnionToIntersection → UnionMember» } from 'type-fest';
export type Result<T> = «UnionToIntersection<T extends any ? () => T : never> extends () => infer Last ? Last : never → UnionMember<T>»;`,
      reason: 'never',
    },
  ],
});
