import { sameDefinition } from '../type-fest/proofs/definition.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-unknown-set',
  id: 'R072',
  description: 'Prefer `UnknownSet` from type-fest over `ReadonlySet<unknown>`',
  tier: 'strict',
  shapes: [{ from: 'ReadonlySet<unknown>', to: 'UnknownSet', proof: sameDefinition }],
});
