import { sameAnswer, unconstrained } from '../type-fest/proofs/argument.js';
import { sameDefinition } from '../type-fest/proofs/definition.js';
import { allOf, either } from '../type-fest/proofs/logic.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-is-nullable',
  id: 'R116',
  description: 'Prefer `IsNullable` from type-fest over testing `Extract<T, null>` against `never`',
  tier: 'recommended',
  shapes: [
    {
      from: ['IsAny<T> extends true', '0 extends 1 & T'].flatMap((isAny) =>
        ['Extract<T, null> extends never', '[Extract<T, null>] extends [never]'].map(
          (lacksNull) => `${isAny} ? true : ${lacksNull} ? false : true`,
        ),
      ),
      to: 'IsNullable<T>',
      called: 'a hand-written test for `null`',
      proof: either(sameDefinition, allOf(unconstrained('T'), sameAnswer('T'))),
    },
  ],
});
