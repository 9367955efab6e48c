import { definedAs } from '../type-fest/proofs/definition.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-json-object',
  id: 'R044',
  description: 'Prefer `JsonObject` from type-fest over `Record<string, JsonValue>`',
  tier: 'recommended',
  shapes: [
    {
      from: ['Record<string, JsonValue>', '{ [K in string]: JsonValue }'],
      to: 'JsonObject',
      proof: definedAs('{ [K in string]: JsonValue }'),
    },
  ],
});
