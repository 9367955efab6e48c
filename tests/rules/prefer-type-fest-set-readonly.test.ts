import rule from '../../src/rules/prefer-type-fest-set-readonly.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  files: { 'aliases.ts': 'export type ReadonlyBy<T, K extends keyof T> = Omit<T, K> & Readonly<Pick<T, K>>;' },
  valid: [
    `type ReadonlyBy<T> = [T];
export type Result = ReadonlyBy<1>;`,
  ],
  fixed: [
    `«import type { ReadonlyBy } from './aliases.js'; → import type { SetReadonly } from 'type-fest';»
interface User { id: number; name?: string; readonly role: string }
export type Result = «ReadonlyBy → SetReadonly»<User, 'id'>;`,
    {
      code: `«import type { ReadonlyBy } from './aliases.js'; → import type { SetReadonly } from 'type-fest';»
interface User { id: number; name?: string; readonly role: string }
export type Result = «ReadonlyBy → SetReadonly»<User, 'id'>;`,
      files: {
        'aliases.ts': `import type { SetReadonly } from 'type-fest';
export type ReadonlyBy<T, K extends keyof T> = SetReadonly<T, K>;`,
      },
    },
    {
      code: `«import type { ReadonlyBy } from './aliases.js'; → import type { SetReadonly } from 'type-fest';»
interface User { id: number; name?: string; readonly role: string }
export type Result = «ReadonlyBy → SetReadonly»<User, 'id'>;`,
      types: false,
      name: 'without types, by the definition on disk',
    },
  ],
  suggested: [
    {
      code: `«import type { ReadonlyBy } from './aliases.js'; → import type { SetReadonly } from 'type-fest';»
export type Result = «ReadonlyBy → SetReadonly»<{ a: 1; b: 2 } | { a: 3 }, 'a'>;`,
      reason: 'one object type',
    },
    {
      code: `«import type { ReadonlyBy } from './aliases.js'; → import type { SetReadonly } from 'type-fest';»
export type Result<T extends { id: 1 }> = «ReadonlyBy → SetReadonly»<T, 'id'>;`,
      reason: 'type parameter',
    },
  ],
});
