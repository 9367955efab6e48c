import { differs } from '../type-fest/proofs/logic.js';
import { matchShape } from '../type-fest/reading/shapes.js';
import { termOf } from '../type-fest/reading/terms.js';
import type { TypeSite } from '../type-fest/type-rewrite.js';
import { createTypeRule } from '../type-fest/type-rule.js';

const PICK = 'UnionToIntersection<T extends unknown ? () => T : never> extends () => infer R ? R : never';
const common = { to: 'UnionMember<T>', called: 'picking a member through `UnionToIntersection`' };
const GUARDED = `IsNever<T> extends true ? never : ${PICK}`;

/** The whole conditional around it is reported then. */
const isGuarded = ({ file, term }: TypeSite): boolean => {
  const { parent } = term.node;
  return parent?.type === 'TSConditionalType' && matchShape(file, GUARDED, termOf(term.module, parent)) !== undefined;
};

export default createTypeRule({
  name: 'prefer-type-fest-union-member',
  id: 'R081',
  description: 'Prefer `UnionMember` from type-fest over picking a member through `UnionToIntersection`',
  tier: 'recommended',
  autofixes: false,
  shapes: [
    { ...common, from: GUARDED, proof: differs('`UnionMember` may pick another member') },
    {
      ...common,
      from: PICK,
      onlyIf: (site) => !isGuarded(site),
      proof: differs('for `never` this gives `unknown`, and `UnionMember` gives `never`'),
    },
  ],
});
