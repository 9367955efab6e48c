import { isArrayType } from '../type-fest/proofs/argument.js';
import { sameDefinition } from '../type-fest/proofs/definition.js';
import { allOf } from '../type-fest/proofs/logic.js';
import { spellingIsFree } from '../type-fest/proofs/place.js';
import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-array-values',
  id: 'R110',
  description: 'Prefer `ArrayValues` from type-fest over `(typeof values)[number]`',
  tier: 'strict',
  shapes: [
    {
      from: 'T[number]',
      to: 'ArrayValues<T>',
      called: '`(typeof values)[number]`',
      onlyIf: (site) => site.holes.T!.node.type === 'TSTypeQuery' && isArrayType(site, 'T'),
      proof: allOf(sameDefinition, spellingIsFree),
    },
  ],
});
