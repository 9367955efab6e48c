import { tsExtras } from '../fixes/code.js';
import { PROVEN, TRIABLE } from '../fixes/verdict.js';
import { createStaticCallRule } from '../ts-extras/call-rules.js';
import { borrowsHasOwnProperty, ownKeyWorkarounds } from '../ts-extras/key-checks.js';

export default createStaticCallRule({
  name: 'prefer-ts-extras-object-has-own',
  id: 'R029',
  tier: 'recommended-type-checked',
  topic: 'ts-extras/type-guards',
  owner: 'Object',
  method: 'hasOwn',
  helper: tsExtras('objectHasOwn', '0.16.1'),
  argumentCount: [2, 2],
  isBorrowed: borrowsHasOwnProperty,
  gain: 'it narrows the object to one that has the key',
  judge: ({ operands: [object, key] }) =>
    object.type === 'ObjectExpression' && key!.type === 'Literal' ? PROVEN : TRIABLE,
  workarounds: ownKeyWorkarounds,
});
