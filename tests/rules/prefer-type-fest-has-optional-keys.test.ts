import rule from '../../src/rules/prefer-type-fest-has-optional-keys.js';
import { testRule } from '../support/rule-suite.js';
import { typeFestMajor } from '../support/type-fest-majors.js';

testRule(rule, {
  valid: [
    `import type { OptionalKeysOf } from 'type-fest';
export type Result<T extends object> = OptionalKeysOf<T> extends never ? 'none' : 'some';`,
  ],
  fixed: [
    `import type { «OptionalKeysOf → HasOptionalKeys» } from 'type-fest';
export type Result<T extends object> = «OptionalKeysOf<T> extends never ? false : true → HasOptionalKeys<T>»;`,
    `import type { «OptionalKeysOf → HasOptionalKeys» } from 'type-fest';
export type Result<T extends object> = «[OptionalKeysOf<T>] extends [never] ? false : true → HasOptionalKeys<T>»;`,
  ],
  suggested: [
    {
      code: `import type { «OptionalKeysOf → HasOptionalKeys» } from 'type-fest';
export type Result<T extends object> = «OptionalKeysOf<T> extends never ? false : true → HasOptionalKeys<T>»;`,
      reason: 'type parameter',
      files: typeFestMajor(6),
    },
  ],
});
