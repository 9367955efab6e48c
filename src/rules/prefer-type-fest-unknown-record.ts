import { always, mayDiffer } from '../type-fest/proofs/logic.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-unknown-record',
  id: 'R071',
  description: 'Prefer `UnknownRecord` from type-fest over `Record<string, unknown>`',
  tier: 'strict',
  shapes: [
    {
      from: ['Record<PropertyKey, unknown>', 'Record<string | number | symbol, unknown>'],
      to: 'UnknownRecord',
      proof: always,
    },
    {
      from: ['Record<string, unknown>', '{ [key: string]: unknown }'],
      to: 'UnknownRecord',
      proof: mayDiffer('`UnknownRecord` has number and symbol keys too'),
    },
  ],
});
