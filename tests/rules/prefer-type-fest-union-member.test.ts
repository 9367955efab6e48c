import rule from '../../src/rules/prefer-type-fest-union-member.js';
import { testRule } from '../support/rule-suite.js';

const PICK = 'UnionToIntersection<T extends any ? () => T : never> extends () => infer Last ? Last : never';

testRule(rule, {
  valid: ["import type { UnionToIntersection } from 'type-fest';\nexport type Result<T> = UnionToIntersection<T>;"],
  suggested: [
    {
      code: `import type { «IsNever, UnionToIntersection → UnionMember» } from 'type-fest';
export type Result<T> = «IsNever<T> extends true ? never : ${PICK} → UnionMember<T>»;`,
      reason: 'another member',
    },
    {
      code: `import type { «UnionToIntersection → UnionMember» } from 'type-fest';
export type Result<T> = «${PICK} → UnionMember<T>»;`,
      reason: 'never',
    },
  ],
});
