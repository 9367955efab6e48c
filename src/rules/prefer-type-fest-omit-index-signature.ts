import { always } from '../type-fest/proofs/logic.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-omit-index-signature',
  id: 'R051',
  description: 'Prefer `OmitIndexSignature` from type-fest over an imported `RemoveIndexSignature`',
  tier: 'recommended',
  aliases: [{ names: ['RemoveIndexSignature'], to: 'OmitIndexSignature<T>', fromTypeFest: always }],
});
