import { integer } from '../type-fest/proofs/argument.js';
import { sameDefinition } from '../type-fest/proofs/definition.js';
import { allOf, either } from '../type-fest/proofs/logic.js';
import { createTypeRule } from '../type-fest/type-rule.js';

const common = { to: 'LessThan<A, B>', called: 'a negated `GreaterThanOrEqual`' };
const integers = allOf(integer('A'), integer('B'));

export default createTypeRule({
  name: 'prefer-type-fest-less-than',
  id: 'R084',
  description: 'Prefer `LessThan` from type-fest over a negated `GreaterThanOrEqual`',
  tier: 'recommended',
  shapes: [
    {
      ...common,
      from: 'GreaterThanOrEqual<A, B> extends infer R ? (R extends true ? false : true) : never',
      proof: either(sameDefinition, integers),
    },
    {
      ...common,
      from: [
        'GreaterThanOrEqual<A, B> extends true ? false : true',
        'GreaterThanOrEqual<A, B> extends false ? true : false',
      ],
      proof: integers,
    },
  ],
});
