import { sameAnswer, unconstrained } from '../type-fest/proofs/argument.js';
import { sameDefinition } from '../type-fest/proofs/definition.js';
import { allOf } from '../type-fest/proofs/logic.js';
import { createTypeRule } from '../type-fest/type-rule.js';

const ANY_TESTS = ['IsAny<T> extends true', '0 extends 1 & T'];

const TESTS = [
  ...[...ANY_TESTS, '[T] extends [null]'].map((test) => `unknown extends T ? (${test} ? false : true) : false`),
  ...ANY_TESTS.map((test) => `${test} ? false : unknown extends T ? true : false`),
];
const common = { to: 'IsUnknown<T>', called: 'a hand-written test for `unknown`' };

export default createTypeRule({
  name: 'prefer-type-fest-is-unknown',
  id: 'R111',
  description: 'Prefer `IsUnknown` from type-fest over the `unknown extends T` test that rules out `any`',
  tier: 'recommended',
  shapes: [
    { ...common, from: 'unknown extends T ? (IsNull<T> extends false ? true : false) : false', proof: sameDefinition },
    { ...common, from: TESTS, proof: allOf(unconstrained('T'), sameAnswer('T')) },
  ],
});
