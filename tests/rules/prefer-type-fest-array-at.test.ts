import rule from '../../src/rules/prefer-type-fest-array-at.js';
import { testRule } from '../support/rule-suite.js';
import { typeFestMajor } from '../support/type-fest-majors.js';

testRule(rule, {
  files: {
    ...typeFestMajor(6),
    ...{ 'aliases.ts': 'export type At<T extends readonly unknown[], N extends number> = T[N];' },
  },
  valid: [
    `type At<T> = [T];
export type Result = At<1>;`,
    `import type { At } from './aliases.js';
export type Result = At<{ a: 1 }, 'a'>;`,
  ],
  suggested: [
    {
      code: `«import type { At } from './aliases.js'; → import type { ArrayAt } from 'type-fest';»
export type Second = «At → ArrayAt»<[string, number], 1>;`,
      reason: 'is defined in another way',
    },
  ],
});
