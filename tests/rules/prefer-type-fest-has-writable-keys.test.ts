import rule from '../../src/rules/prefer-type-fest-has-writable-keys.js';
import { testRule } from '../support/rule-suite.js';
import { typeFestMajor } from '../support/type-fest-majors.js';

testRule(rule, {
  valid: [
    `import type { WritableKeysOf } from 'type-fest';
export type Result<T extends object> = WritableKeysOf<T> extends never ? 'none' : 'some';`,
  ],
  fixed: [
    `import type { «WritableKeysOf → HasWritableKeys» } from 'type-fest';
export type Result<T extends object> = «WritableKeysOf<T> extends never ? false : true → HasWritableKeys<T>»;`,
    `import type { «WritableKeysOf → HasWritableKeys» } from 'type-fest';
export type Result<T extends object> = «[WritableKeysOf<T>] extends [never] ? false : true → HasWritableKeys<T>»;`,
  ],
  suggested: [
    {
      code: `import type { «WritableKeysOf → HasWritableKeys» } from 'type-fest';
export type Result<T extends object> = «WritableKeysOf<T> extends never ? false : true → HasWritableKeys<T>»;`,
      reason: 'type parameter',
      files: typeFestMajor(6),
    },
  ],
});
