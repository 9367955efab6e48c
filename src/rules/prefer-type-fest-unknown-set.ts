import { sameDefinition } from '../families/type-proofs.js';
import { createTypeRule } from '../families/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-unknown-set',
  id: 'R072',
  description: 'Prefer `UnknownSet` from type-fest over `ReadonlySet<unknown>`',
  tier: 'strict',
  shapes: [{ from: 'ReadonlySet<unknown>', to: 'UnknownSet', proof: sameDefinition }],
});
