import rule from '../../src/rules/prefer-type-fest-json-value.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { JsonObject } from 'type-fest';",
  valid: [
    'export type Registry = Record<string, unknown>;',
    `export function toJson<T extends Record<string, unknown>>(value: T) {
  return value;
}`,
  ],
  suggested: [
    { code: 'export type Payload = «Record<string, unknown> → JsonObject»;', reason: 'not JSON' },
    { code: "export const data = JSON.parse('{}') as «Record<string, any> → JsonObject»;", reason: 'not JSON' },
  ],
});
