import { identicalIf } from '../fixes/verdict.js';
import { sameDefinition } from '../type-fest/proofs/definition.js';
import { allOf } from '../type-fest/proofs/logic.js';
import { boundsOf } from '../type-fest/proofs/outlines.js';
import type { TypeSite } from '../type-fest/type-rewrite.js';
import { createTypeRule } from '../type-fest/type-rule.js';

function asyncness({ file, holes }: TypeSite): (boolean | undefined)[] {
  return boundsOf(file, holes.F!).map((outline) => (outline.kind === 'function' ? outline.isAsync : undefined));
}

export default createTypeRule({
  name: 'prefer-type-fest-async-return-type',
  id: 'R037',
  description: 'Prefer `AsyncReturnType` from type-fest over `Awaited<ReturnType<F>>`',
  tier: 'strict',
  shapes: [
    {
      from: 'Awaited<ReturnType<F>>',
      to: 'AsyncReturnType<F>',
      onlyIf: (site) => !asyncness(site).includes(false),
      proof: allOf(sameDefinition, (site) =>
        identicalIf(asyncness(site).every(Boolean), 'the function is not known to return a promise'),
      ),
    },
  ],
});
