import { integer } from '../type-fest/proofs/argument.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-absolute',
  id: 'R097',
  description: 'Prefer `Absolute` from type-fest over an imported `Abs` or `AbsoluteValue`',
  tier: 'strict',
  aliases: [
    {
      names: ['Abs', 'AbsoluteValue'],
      to: 'Absolute<N>',
      definitions: [{ is: '<N> = `${N}` extends `-${infer P extends number}` ? P : N', proof: integer('N') }],
    },
  ],
});
