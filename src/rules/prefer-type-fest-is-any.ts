import type { TSESTree } from '@typescript-eslint/utils';
import { isConcrete } from '../analysis/type-outlines.js';
import { allOf, sameAnswer } from '../families/type-proofs.js';
import type { Proof } from '../families/type-rewrite.js';
import { createTypeRule } from '../families/type-rule.js';
import { provenIf } from '../fixes/verdict.js';

/** With a constraint such as `string`, the compiler reduces `1 & T` before it knows `T`, and the test never passes. */
const isUnconstrained: Proof = ({ file, holes }) => {
  const declaration = holes.T!.variable?.defs[0]?.node as TSESTree.Node | undefined;
  const isFree = declaration?.type === 'TSTypeParameter' && !declaration.constraint;
  return provenIf(isFree || isConcrete(file, holes.T!), 'under a constraint this test can miss `any`, and `IsAny` does not');
};

export default createTypeRule({
 name: 'prefer-type-fest-is-any',
 id: 'R103',
 description: "Prefer `IsAny` from type-fest over the `0 extends 1 & T` test",
 tier: 'recommended',
shapes: [{ from: '0 extends 1 & T ? true : false', to: 'IsAny<T>', proof: allOf(isUnconstrained, sameAnswer('T')) }],
});
