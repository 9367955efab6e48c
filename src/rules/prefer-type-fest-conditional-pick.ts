import { picksSomething } from '../type-fest/proofs/object.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-conditional-pick',
  id: 'R038',
  description: 'Prefer `ConditionalPick` from type-fest over an imported `PickByTypes`',
  tier: 'strict',
  aliases: [
    {
      names: ['PickByTypes'],
      to: 'ConditionalPick<T, C>',
      definitions: [
        { is: '<T, C> = { [K in keyof T as T[K] extends C ? K : never]: T[K] }', proof: picksSomething('T', 'C') },
      ],
    },
  ],
});
