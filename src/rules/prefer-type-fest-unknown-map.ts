import { sameDefinition } from '../type-fest/proofs/definition.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-unknown-map',
  id: 'R211',
  description: 'Prefer `UnknownMap` from type-fest over `ReadonlyMap<unknown, unknown>`',
  tier: 'strict',
  shapes: [{ from: 'ReadonlyMap<unknown, unknown>', to: 'UnknownMap', proof: sameDefinition }],
});
