import rule from '../../src/rules/prefer-type-fest-json-object.js';
import { testRule } from '../support/rule-suite.js';
import { typeFestMajor } from '../support/type-fest-majors.js';

testRule(rule, {
  valid: [
    `import type { JsonValue } from 'type-fest';
export type Result = Record<'id', JsonValue>;`,
  ],
  fixed: [
    `import type { «JsonValue → JsonObject» } from 'type-fest';
const body: «Record<string, JsonValue> → JsonObject» = { a: 1 };
console.log(body);`,
  ],
  suggested: [
    {
      code: `import type { «JsonValue → JsonObject» } from 'type-fest';
export type Result = «Record<string, JsonValue> → JsonObject»;`,
      reason: 'in another way',
      files: typeFestMajor(4),
    },
    {
      code: `import type { «JsonValue → JsonObject» } from 'type-fest';
export type Result = «Record<string, JsonValue> → JsonObject»;`,
      reason: 'the compiler treats `Record` by its name, and `Result` is exported',
    },
  ],
});
