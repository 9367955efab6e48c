import rule from '../../src/rules/prefer-type-fest-has-readonly-keys.js';
import { testRule } from '../support/rule-suite.js';
import { typeFestMajor } from '../support/type-fest-majors.js';

testRule(rule, {
  valid: [
    `import type { ReadonlyKeysOf } from 'type-fest';
export type Result<T extends object> = ReadonlyKeysOf<T> extends never ? 'none' : 'some';`,
  ],
  fixed: [
    `import type { «ReadonlyKeysOf → HasReadonlyKeys» } from 'type-fest';
export type Result<T extends object> = «ReadonlyKeysOf<T> extends never ? false : true → HasReadonlyKeys<T>»;`,
    `import type { «ReadonlyKeysOf → HasReadonlyKeys» } from 'type-fest';
export type Result<T extends object> = «[ReadonlyKeysOf<T>] extends [never] ? false : true → HasReadonlyKeys<T>»;`,
  ],
  suggested: [
    {
      code: `import type { «ReadonlyKeysOf → HasReadonlyKeys» } from 'type-fest';
export type Result<T extends object> = «ReadonlyKeysOf<T> extends never ? false : true → HasReadonlyKeys<T>»;`,
      reason: 'type parameter',
      files: typeFestMajor(6),
    },
  ],
});
