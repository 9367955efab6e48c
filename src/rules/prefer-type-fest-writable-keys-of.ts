import { sameDefinition } from '../type-fest/proofs/definition.js';
import { either } from '../type-fest/proofs/logic.js';
import { plainObject } from '../type-fest/proofs/object.js';
import { keyFilters, READONLY_KEY_TESTS } from '../type-fest/type-idioms.js';
import { createTypeRule } from '../type-fest/type-rule.js';

const OWN = 'Exclude<keyof T, ReadonlyKeysOf<T>>';
const common = { to: 'WritableKeysOf<T>', called: 'collecting writable keys by hand' };

export default createTypeRule({
  name: 'prefer-type-fest-writable-keys-of',
  id: 'R124',
  description: 'Prefer `WritableKeysOf` from type-fest over a mapped type that collects writable keys',
  tier: 'recommended',
  shapes: [
    { ...common, from: `T extends unknown ? ${OWN} : never`, proof: either(sameDefinition, plainObject('T')) },
    { ...common, from: [OWN, ...keyFilters(READONLY_KEY_TESTS, 'failing')], proof: plainObject('T') },
  ],
});
