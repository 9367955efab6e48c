import rule from '../../src/rules/prefer-ts-extras-as-writable.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: '',
  valid: [
    "import type { Writable } from 'type-fest';\nconst p = { x: 1, y: 1 } as const;\nexport const a = p as Writable<typeof p, 'x'>;",
    "import type { Writable } from 'type-fest';\nexport const f = (v: unknown) => v as Writable<{ readonly x: 1 }>;",
    'type Writable<T> = T;\nexport const a = 1 as Writable<1>;',
  ],
  fixed: [
    "«import type { Writable } from 'type-fest'; → import { asWritable } from 'ts-extras';»\nconst p: { readonly x: number } = { x: 1 };\n«(p as Writable<typeof p>) → asWritable(p)».x = 2;\nconsole.log(p);",
    "import type { Writable } from 'type-fest';« → \nimport { asWritable } from 'ts-extras';»\nexport const f = <T>(v: T): Writable<T> => «v as Writable<T> → asWritable<T>(v)»;",
  ],
});
