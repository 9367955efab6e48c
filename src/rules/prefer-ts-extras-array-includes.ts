import { tsExtras } from '../fixes/code.js';
import { TRIABLE } from '../fixes/verdict.js';
import { createMethodCallRule } from '../ts-extras/call-rules.js';
import { arrayTypeOf } from '../ts-extras/expression-types.js';
import { acceptedOperands, membershipWorkarounds, type ElementReader } from '../ts-extras/membership.js';

const elementsOf: ElementReader = (types, array) => arrayTypeOf(types, array, 'includes')?.elements;

export default createMethodCallRule({
  name: 'prefer-ts-extras-array-includes',
  id: 'R007',
  tier: 'strict',
  topic: 'ts-extras/type-guards',
  receiver: 'array',
  method: 'includes',
  helper: tsExtras('arrayIncludes', '0.16.1'),
  argumentCount: [1, 2],
  gain: 'it takes a wider value without a cast, and narrows it',
  judge: (site) => acceptedOperands(site, elementsOf) && TRIABLE,
  workarounds: (site) => membershipWorkarounds(site, elementsOf),
});
