import { sameDefinition } from '../type-fest/proofs/definition.js';
import { allOf, either } from '../type-fest/proofs/logic.js';
import { plainObject, withoutInheritedKeys } from '../type-fest/proofs/object.js';
import { keyFilters, OPTIONAL_KEY_TESTS } from '../type-fest/type-idioms.js';
import { createTypeRule } from '../type-fest/type-rule.js';

const OWN = 'Exclude<keyof T, OptionalKeysOf<T>>';
const common = { to: 'RequiredKeysOf<T>', called: 'collecting required keys by hand' };

export default createTypeRule({
  name: 'prefer-type-fest-required-keys-of',
  id: 'R122',
  description: 'Prefer `RequiredKeysOf` from type-fest over a mapped type that collects required keys',
  tier: 'recommended',
  shapes: [
    { ...common, from: `T extends unknown ? ${OWN} : never`, proof: either(sameDefinition, plainObject('T')) },
    {
      ...common,
      from: [OWN, ...keyFilters(OPTIONAL_KEY_TESTS, 'failing')],
      proof: allOf(plainObject('T'), withoutInheritedKeys('T')),
    },
  ],
});
