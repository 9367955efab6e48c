import rule from '../../src/rules/prefer-type-fest-conditional-pick-deep.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: {
    'aliases.ts': `import type { ConditionalPickDeep } from 'type-fest';
export type PickDeepByType<T, C> = ConditionalPickDeep<T, C>;`,
  },
  valid: [
    `type PickDeepByType<T> = [T];
export type Result = PickDeepByType<1>;`,
  ],
  fixed: [
    `«import type { PickDeepByType } from './aliases.js'; → import type { ConditionalPickDeep } from 'type-fest';»
export type Result = «PickDeepByType → ConditionalPickDeep»<{ user: { id: number; name: string } }, string>;`,
    {
      code: `«import type { PickDeepByTypes } from './aliases.js'; → import type { ConditionalPickDeep } from 'type-fest';»
export type Result = «PickDeepByTypes → ConditionalPickDeep»<{ user: { id: number; name: string } }, string>;`,
      files: {
        'aliases.ts': `import type { ConditionalPickDeep } from 'type-fest';
export type PickDeepByTypes<T, C> = ConditionalPickDeep<T, C>;`,
      },
    },
    {
      code: `«import type { PickDeepByType } from './aliases.js'; → import type { ConditionalPickDeep } from 'type-fest';»
export type Result = «PickDeepByType → ConditionalPickDeep»<{ user: { id: number; name: string } }, string>;`,
      types: false,
      name: 'without types, by the definition on disk',
    },
  ],
  suggested: [
    {
      code: `«import type { PickDeepByType } from './aliases.js'; → import type { ConditionalPickDeep } from 'type-fest';»
export type Result = «PickDeepByType → ConditionalPickDeep»<{ user: { id: number; name: string } }, string>;`,
      reason: 'is defined in another way',
      files: {
        'aliases.ts':
          'export type PickDeepByType<T, C> = { [K in keyof T]: T[K] extends C ? T[K] : PickDeepByType<T[K], C> };',
      },
    },
  ],
});
