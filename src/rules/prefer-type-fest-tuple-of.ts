import { tsUtils } from '../compiler/typescript.js';
import { provenIf } from '../fixes/verdict.js';
import type { ImportedAlias } from '../type-fest/imported-alias.js';
import { integer } from '../type-fest/proofs/argument.js';
import { always } from '../type-fest/proofs/logic.js';
import { typeOfTerm } from '../type-fest/proofs/outlines.js';
import type { Proof } from '../type-fest/type-rewrite.js';
import { aliasNamesOption, createTypeRule } from '../type-fest/type-rule.js';

const BUILDERS = ['[...R, E]', '[E, ...R]'].flatMap((longer) =>
  ['R', 'readonly [...R]', 'Readonly<R>'].map((result) => ({
    isReadonly: result !== 'R',
    definition: (self: string) => `<E, N, R = []> = R['length'] extends N ? ${result} : ${self}<E, N, ${longer}>`,
  })),
);

/** A builder that counts up stops at the first match, so it gets `number` and unions of lengths wrong. */
const hasOneLength = integer('N', /^literal \d{1,3}$/);

function countingUp(isReadonly: boolean): string[] {
  return BUILDERS.flatMap((builder) => {
    const helper = `type Build${builder.definition('Build')}`;
    if (builder.isReadonly !== isReadonly) return isReadonly ? `<E, N> = Readonly<Build<E, N>>; ${helper}` : [];
    return [builder.definition('Self'), `<E, N> = Build<E, N>; ${helper}`];
  });
}

/** However the alias is written, the checker can tell that this use is the very tuple. */
function resolvesToTuple(isReadonly: boolean): Proof {
  return ({ file, term, holes }) => {
    const [tuple, element, length] = [term, holes.E!, holes.N!].map((part) => typeOfTerm(file, part));
    const isSame =
      tuple !== undefined &&
      tsUtils.isTupleTypeReference(tuple) &&
      tuple.target.readonly === isReadonly &&
      length?.isNumberLiteral() === true &&
      tuple.target.minLength === length.value &&
      tuple.target.elementFlags.length === length.value &&
      file.types!.checker.getTypeArguments(tuple).every((type) => type === element);
    return provenIf(isSame, `\`${term.name}\` is not shown to be this tuple`);
  };
}

function tupleAlias(name: string): ImportedAlias {
  const isReadonly = name === 'ReadonlyTuple';
  return {
    names: [name],
    takes: 'E, N',
    to: isReadonly ? 'Readonly<TupleOf<N, E>>' : 'TupleOf<N, E>',
    definitions: [{ is: countingUp(isReadonly), proof: hasOneLength }],
    fromTypeFest: always,
    otherwise: resolvesToTuple(isReadonly),
    trustsName: true,
  };
}

const ALIASES = ['ReadonlyTuple', 'Tuple'].map(tupleAlias);

export default createTypeRule<{ enforcedAliasNames: string[] }>({
  name: 'prefer-type-fest-tuple-of',
  id: 'R068',
  description: 'Prefer `TupleOf` from type-fest over an imported `ReadonlyTuple` or `Tuple`',
  tier: 'recommended',
  options: { enforcedAliasNames: aliasNamesOption(['ReadonlyTuple', 'Tuple']) },
  aliases: ({ enforcedAliasNames }) => ALIASES.filter(({ names }) => enforcedAliasNames.includes(names[0]!)),
});
