import { allOf } from '../type-fest/proofs/logic.js';
import { keysOf, knownKeys } from '../type-fest/proofs/object.js';
import { staysNameable } from '../type-fest/proofs/place.js';
import { createTypeRule, switchOption } from '../type-fest/type-rule.js';

const keepsTheSameKeys = allOf(knownKeys('T'), keysOf('T', 'K'), staysNameable);

export default createTypeRule<{ enforceBuiltinOmit: boolean }>({
  name: 'prefer-type-fest-except',
  id: 'R040',
  description: 'Prefer `Except` from type-fest over `Omit` and an imported `HomomorphicOmit`',
  gain: 'a mistyped key is an error',
  tier: 'strict',
  options: { enforceBuiltinOmit: switchOption('Whether to report the built-in `Omit`.') },
  shapes: ({ enforceBuiltinOmit }) =>
    enforceBuiltinOmit ? [{ from: 'Omit<T, K>', to: 'Except<T, K>', proof: keepsTheSameKeys }] : [],
  aliases: [
    {
      names: ['HomomorphicOmit'],
      to: 'Except<T, K>',
      definitions: [
        {
          is: ['P extends K ? never : P', 'Exclude<P, K>'].map((key) => `<T, K> = { [P in keyof T as ${key}]: T[P] }`),
          proof: keepsTheSameKeys,
        },
      ],
    },
  ],
});
