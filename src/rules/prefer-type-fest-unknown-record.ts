import { canChangeUnnoticed } from '../analysis/types/annotation-flow.js';
import { widerRecordKeys } from '../analysis/types/record-change.js';
import { definedAs } from '../families/proofs/definition.js';
import type { Proof } from '../families/type-rewrite.js';
import { createTypeRule } from '../families/type-rule.js';
import { provenIf } from '../fixes/verdict.js';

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
