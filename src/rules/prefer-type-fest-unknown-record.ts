import { provenIf } from '../fixes/verdict.js';
import { definedAs } from '../type-fest/proofs/definition.js';
import { canChangeUnnoticed } from '../type-fest/reading/annotation-flow.js';
import { widerRecordKeys } from '../type-fest/reading/record-change.js';
import type { Proof } from '../type-fest/type-rewrite.js';
import { createTypeRule } from '../type-fest/type-rule.js';

const keysGoUnnoticed: Proof = ({ file, term }) =>
  provenIf(
    canChangeUnnoticed(file, term.node, widerRecordKeys(file)),
    '`UnknownRecord` has number and symbol keys too',
  );

export default createTypeRule({
  name: 'prefer-type-fest-unknown-record',
  id: 'R071',
  description: 'Prefer `UnknownRecord` from type-fest over `Record<string, unknown>`',
  tier: 'strict',
  shapes: [
    {
      from: ['Record<PropertyKey, unknown>', 'Record<string | number | symbol, unknown>'],
      to: 'UnknownRecord',
      proof: definedAs('Record<PropertyKey, unknown>'),
    },
    { from: 'Record<string, unknown>', to: 'UnknownRecord', proof: keysGoUnnoticed },
  ],
});
