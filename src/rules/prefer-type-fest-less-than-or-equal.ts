import { integer } from '../type-fest/proofs/argument.js';
import { sameDefinition } from '../type-fest/proofs/definition.js';
import { allOf, either } from '../type-fest/proofs/logic.js';
import { createTypeRule } from '../type-fest/type-rule.js';

const common = { to: 'LessThanOrEqual<A, B>', called: 'a negated `GreaterThan`' };
const integers = allOf(integer('A'), integer('B'));

export default createTypeRule({
  name: 'prefer-type-fest-less-than-or-equal',
  id: 'R085',
  description: 'Prefer `LessThanOrEqual` from type-fest over a negated `GreaterThan`',
  tier: 'recommended',
  shapes: [
    {
      ...common,
      from: 'GreaterThan<A, B> extends infer R ? (R extends true ? false : true) : never',
      proof: either(sameDefinition, integers),
    },
    {
      ...common,
      from: ['GreaterThan<A, B> extends true ? false : true', 'GreaterThan<A, B> extends false ? true : false'],
      proof: integers,
    },
  ],
});
