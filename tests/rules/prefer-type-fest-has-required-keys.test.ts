import rule from '../../src/rules/prefer-type-fest-has-required-keys.js';
import { testRule } from '../support/rule-suite.js';
import { typeFestMajor } from '../support/type-fest-majors.js';

testRule(rule, {
  valid: [
    `import type { RequiredKeysOf } from 'type-fest';
export type Result<T extends object> = RequiredKeysOf<T> extends never ? 'none' : 'some';`,
  ],
  fixed: [
    `import type { «RequiredKeysOf → HasRequiredKeys» } from 'type-fest';
export type Result<T extends object> = «RequiredKeysOf<T> extends never ? false : true → HasRequiredKeys<T>»;`,
    `import type { «RequiredKeysOf → HasRequiredKeys» } from 'type-fest';
export type Result<T extends object> = «[RequiredKeysOf<T>] extends [never] ? false : true → HasRequiredKeys<T>»;`,
  ],
  suggested: [
    {
      code: `import type { «RequiredKeysOf → HasRequiredKeys» } from 'type-fest';
export type Result<T extends object> = «RequiredKeysOf<T> extends never ? false : true → HasRequiredKeys<T>»;`,
      reason: 'type parameter',
      files: typeFestMajor(6),
    },
  ],
});
