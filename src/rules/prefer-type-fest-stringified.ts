import { identicalIf } from '../fixes/verdict.js';
import { isArrayType } from '../type-fest/proofs/argument.js';
import { sameDefinition } from '../type-fest/proofs/definition.js';
import { allOf } from '../type-fest/proofs/logic.js';
import type { Proof } from '../type-fest/type-rewrite.js';
import { createTypeRule } from '../type-fest/type-rule.js';

/** Given `any`, a mapped type over a parameter that extends an array yields an array, and the alias does not. */
const isNoArray: Proof = (site) =>
  identicalIf(!isArrayType(site, 'T'), '`Stringified` does not know that this is an array');

export default createTypeRule({
  name: 'prefer-type-fest-stringified',
  id: 'R089',
  description: 'Prefer `Stringified` from type-fest over a mapped type that turns every value into `string`',
  tier: 'strict',
  shapes: [{ from: '{ [K in keyof T]: string }', to: 'Stringified<T>', proof: allOf(sameDefinition, isNoArray) }],
});
