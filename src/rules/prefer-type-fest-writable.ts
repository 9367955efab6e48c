import { always } from '../type-fest/proofs/logic.js';
import { plainObject } from '../type-fest/proofs/object.js';
import { createTypeRule } from '../type-fest/type-rule.js';

const MAPPED = '{ -readonly [P in keyof T]: T[P] }';

export default createTypeRule({
  name: 'prefer-type-fest-writable',
  id: 'R075',
  description: 'Prefer `Writable` from type-fest over a `-readonly` mapped type and an imported `Mutable`',
  tier: 'strict',
  shapes: [{ from: MAPPED, to: 'Writable<T>', proof: plainObject('T') }],
  aliases: [
    {
      names: ['Mutable'],
      takes: 'T, K?',
      to: 'Writable<T, K>',
      definitions: [{ is: `<T> = ${MAPPED}`, proof: plainObject('T') }],
      fromTypeFest: always,
    },
  ],
});
