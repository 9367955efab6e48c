import type { ImportedAlias } from '../type-fest/imported-alias.js';
import { sameDefinition } from '../type-fest/proofs/definition.js';
import { mayDiffer } from '../type-fest/proofs/logic.js';
import { membersOf, termOf, type Term } from '../type-fest/reading/terms.js';
import type { TypeSite } from '../type-fest/type-rewrite.js';
import { createTypeRule, switchOption } from '../type-fest/type-rule.js';
import type { TypeShape } from '../type-fest/type-shape.js';

const admitsThenables = mayDiffer('`Promisable` has `PromiseLike` where this has `Promise`');

const isPromisable = ({ name }: Term): boolean => /^(?:Promisable|MaybePromise)$/.test(name ?? '');

/** `Promisable<Promisable<T>>` is a riddle. */
function staysFlat({ term, holes }: TypeSite): boolean {
  const owner = term.node.parent?.type === 'TSTypeParameterInstantiation' ? term.node.parent.parent : undefined;
  const isPromise = ({ name }: Term): boolean => /^Promise(?:Like)?$/.test(name ?? '');
  const holdsItself = membersOf(holes.T!).some(
    (member) => isPromisable(member) || (holes.T!.head === 'union' && isPromise(member)),
  );
  return !holdsItself && !(owner?.type === 'TSTypeReference' && isPromisable(termOf(term.module, owner)));
}

const UNIONS: TypeShape[] = [
  { from: 'T | PromiseLike<T>', to: 'Promisable<T>', proof: sameDefinition, onlyIf: staysFlat },
  { from: 'T | Promise<T>', to: 'Promisable<T>', proof: admitsThenables, onlyIf: staysFlat },
];

const MAYBE_PROMISE: ImportedAlias = {
  names: ['MaybePromise'],
  to: 'Promisable<T>',
  definitions: [{ is: '<T> = T | Promise<T>', proof: admitsThenables }],
  onlyIf: staysFlat,
};

export default createTypeRule<{ enforceLegacyAliases: boolean; enforcePromiseUnions: boolean }>({
  name: 'prefer-type-fest-promisable',
  id: 'R054',
  description: 'Prefer `Promisable` from type-fest over `T | Promise<T>` and an imported `MaybePromise`',
  gain: 'the value type is written once',
  tier: 'strict',
  options: {
    enforceLegacyAliases: switchOption('Whether to report an imported `MaybePromise`.'),
    enforcePromiseUnions: switchOption('Whether to report unions that are written out.'),
  },
  shapes: ({ enforcePromiseUnions }) => (enforcePromiseUnions ? UNIONS : []),
  aliases: ({ enforceLegacyAliases }) => (enforceLegacyAliases ? [MAYBE_PROMISE] : []),
});
