import { sameDefinition } from '../families/proofs/definition.js';
import { allOf, either } from '../families/proofs/logic.js';
import { plainObject, withoutInheritedKeys } from '../families/proofs/object.js';
import { keyFilters, keysByTest, OPTIONAL_KEY_TESTS } from '../families/type-idioms.js';
import { createTypeRule } from '../families/type-rule.js';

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
