import { sameDefinition } from '../type-fest/proofs/definition.js';
import { either } from '../type-fest/proofs/logic.js';
import { plainObject } from '../type-fest/proofs/object.js';
import { keyFilters, keysByTest, READONLY_KEY_TESTS } from '../type-fest/type-idioms.js';
import { createTypeRule } from '../type-fest/type-rule.js';

const OWN = keysByTest('IsReadonlyKeyOf');
const common = { to: 'ReadonlyKeysOf<T>', called: 'collecting readonly keys by hand' };

export default createTypeRule({
  name: 'prefer-type-fest-readonly-keys-of',
  id: 'R123',
  description: 'Prefer `ReadonlyKeysOf` from type-fest over a mapped type that collects readonly keys',
  tier: 'recommended',
  shapes: [
    { ...common, from: `T extends unknown ? ${OWN} : never`, proof: either(sameDefinition, plainObject('T')) },
    { ...common, from: [OWN, ...keyFilters(READONLY_KEY_TESTS, 'passing')], proof: plainObject('T') },
  ],
});
