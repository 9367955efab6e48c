import rule from '../../src/rules/prefer-type-fest-tagged-brands.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    "export type Result = { name: string } & { brand: 'Acme' };",
    { code: "export type Result = string & { __brand: 'Id' };", options: [{ enforceAdHocBrandIntersections: false }] },
    {
      code: `import type { Branded } from './aliases.js';
export type Result = Branded<string, 'Id'>;`,
      options: [{ enforceLegacyAliases: false }],
      files: { 'aliases.ts': 'export type Branded<T, B> = T & { __brand: B };' },
    },
  ],
  fixed: [
    `import type { «Opaque → Tagged» } from 'type-fest';
export type UserId = «Opaque → Tagged»<string, 'UserId'>;`,
  ],
  suggested: [
    {
      code: "export type Result = «string & { readonly __brand: 'Id' } → Tagged<string, 'Id'>»;",
      reason: 'brand field',
      adds: "import type { Tagged } from 'type-fest';",
    },
    {
      code: "export type Result = «{ readonly __tag: unique symbol } & number → Tagged<number, 'Result'>»;",
      reason: 'brand field',
      adds: "import type { Tagged } from 'type-fest';",
    },
    {
      code: `«import type { Branded } from './aliases.js'; → import type { Tagged } from 'type-fest';»
export type Id = «Branded → Tagged»<string, 'Id'>;`,
      reason: 'another way',
      files: { 'aliases.ts': 'export type Branded<T, B> = T & { __brand: B };' },
    },
  ],
  reported: [{ code: 'export type Ids = (string & { __brand: true })[];', reason: 'tag name' }],
});
