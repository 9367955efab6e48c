import { sameDefinition } from '../type-fest/proofs/definition.js';
import { allOf, either } from '../type-fest/proofs/logic.js';
import { plainObject, withoutInheritedKeys } from '../type-fest/proofs/object.js';
import { keyFilters, keysByTest, OPTIONAL_KEY_TESTS } from '../type-fest/type-idioms.js';
import { createTypeRule } from '../type-fest/type-rule.js';

const OWN = keysByTest('IsOptionalKeyOf');
const common = { to: 'OptionalKeysOf<T>', called: 'collecting optional keys by hand' };

export default createTypeRule({
  name: 'prefer-type-fest-optional-keys-of',
  id: 'R121',
  description: 'Prefer `OptionalKeysOf` from type-fest over a mapped type that collects optional keys',
  tier: 'recommended',
  shapes: [
    { ...common, from: `T extends unknown ? ${OWN} : never`, proof: either(sameDefinition, plainObject('T')) },
    {
      ...common,
      from: [OWN, ...keyFilters(OPTIONAL_KEY_TESTS, 'passing')],
      proof: allOf(plainObject('T'), withoutInheritedKeys('T')),
    },
  ],
});
