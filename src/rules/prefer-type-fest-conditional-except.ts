import { concrete, typeParameter } from '../type-fest/proofs/argument.js';
import { sameDefinition } from '../type-fest/proofs/definition.js';
import { allOf, either } from '../type-fest/proofs/logic.js';
import { plainObject } from '../type-fest/proofs/object.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-conditional-except',
  id: 'R087',
  description: 'Prefer `ConditionalExcept` from type-fest over `Except<T, ConditionalKeys<T, C>>`',
  tier: 'recommended',
  shapes: [
    {
      from: ['Except<T, ConditionalKeys<T, C>>', 'Omit<T, ConditionalKeys<T, C>>'],
      to: 'ConditionalExcept<T, C>',
      proof: either(allOf(typeParameter('T'), sameDefinition), allOf(plainObject('T'), concrete('C'))),
      priority: 1,
    },
  ],
});
