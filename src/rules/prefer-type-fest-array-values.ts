import { isArrayType } from '../families/proofs/argument.js';
import { sameDefinition } from '../families/proofs/definition.js';
import { allOf } from '../families/proofs/logic.js';
import { spellingIsFree } from '../families/proofs/place.js';
import { createTypeRule } from '../families/type-rule.js';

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
