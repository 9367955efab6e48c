import type { ImportedAlias } from '../type-fest/imported-alias.js';
import { unconstrained } from '../type-fest/proofs/argument.js';
import { allOf } from '../type-fest/proofs/logic.js';
import { sameAsIf, SUCCESSORS } from '../type-fest/retired-type-names.js';
import { createTypeRule } from '../type-fest/type-rule.js';

function choice(name: string, inlineTest?: string): ImportedAlias {
  const { takes, to, proof, spelledOut } = SUCCESSORS.get(name)!;
  const sameBranch = name === 'IfEmptyObject' ? proof : sameAsIf;
  const definitions = [{ is: `<${takes}> = ${spelledOut}`, proof: sameBranch }];
  if (inlineTest) {
    const isSound = name === 'IfAny' ? allOf(unconstrained('T'), sameBranch) : sameBranch;
    definitions.push({ is: `<${takes}> = ${inlineTest} ? A : B`, proof: isSound });
  }
  return { names: [name], takes, to, definitions, fromTypeFest: proof };
}

export default createTypeRule({
  name: 'prefer-type-fest-if',
  id: 'R041',
  description:
    'Prefer `If` from type-fest over an imported `IfAny`, `IfNever`, `IfUnknown`, `IfNull` or `IfEmptyObject`',
  tier: 'recommended',
  aliases: [
    choice('IfAny', '0 extends 1 & T'),
    choice('IfNever', '[T] extends [never]'),
    choice('IfUnknown'),
    choice('IfNull'),
    choice('IfEmptyObject'),
  ],
});
