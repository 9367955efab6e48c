import rule from '../../src/rules/prefer-type-fest-json-array.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    `import type { JsonValue } from 'type-fest';
export type Result = JsonValue[];`,
  ],
  fixed: [
    `import type { «JsonValue → JsonArray» } from 'type-fest';
export type Result = «JsonValue[] | readonly JsonValue[] → JsonArray»;`,
    `import type { «JsonValue → JsonArray» } from 'type-fest';
export type Result = «ReadonlyArray<JsonValue> | Array<JsonValue> → JsonArray»;`,
  ],
  suggested: [
    {
      code: `export type JsonValue = string;
export type Result = «JsonValue[] | readonly JsonValue[] → JsonArray»;`,
      reason: "not type-fest's",
      adds: "import type { JsonArray } from 'type-fest';",
    },
  ],
});
