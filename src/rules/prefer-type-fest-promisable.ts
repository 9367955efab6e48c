import type { TSESTree } from '@typescript-eslint/utils';
import { provenIf } from '../fixes/verdict.js';
import type { ImportedAlias } from '../type-fest/imported-alias.js';
import { sameDefinition } from '../type-fest/proofs/definition.js';
import { canChangeUnnoticed, isArgumentOfGlobal } from '../type-fest/reading/annotation-flow.js';
import type { Proof } from '../type-fest/type-rewrite.js';
import { createTypeRule, switchOption } from '../type-fest/type-rule.js';
import type { TypeShape } from '../type-fest/type-shape.js';

/** `Promisable` also admits thenables, which have no `catch` or `finally`. */
const isOnlyAwaited: Proof = ({ file, term }) => {
  const isHarmless = (value: TSESTree.Node): boolean =>
    value.parent?.type === 'AwaitExpression' || isArgumentOfGlobal(file, value, 'Promise', /^resolve$/);
  return provenIf(
    canChangeUnnoticed(file, term.node, { fitsOldType: false, isHarmless }),
    '`Promisable` has `PromiseLike` where this has `Promise`',
  );
};

const UNIONS: TypeShape[] = [
  { from: 'T | PromiseLike<T>', to: 'Promisable<T>', proof: sameDefinition },
  { from: 'T | Promise<T>', to: 'Promisable<T>', proof: isOnlyAwaited },
];

const MAYBE_PROMISE: ImportedAlias = {
  names: ['MaybePromise'],
  to: 'Promisable<T>',
  definitions: [{ is: '<T> = T | Promise<T>', proof: isOnlyAwaited }],
};

export default createTypeRule<{ enforceLegacyAliases: boolean; enforcePromiseUnions: boolean }>({
  name: 'prefer-type-fest-promisable',
  id: 'R054',
  description: 'Prefer `Promisable` from type-fest over `T | Promise<T>` and an imported `MaybePromise`',
  tier: 'strict',
  options: {
    enforceLegacyAliases: switchOption('Whether to report an imported `MaybePromise`.'),
    enforcePromiseUnions: switchOption('Whether to report unions that are written out.'),
  },
  shapes: ({ enforcePromiseUnions }) => (enforcePromiseUnions ? UNIONS : []),
  aliases: ({ enforceLegacyAliases }) => (enforceLegacyAliases ? [MAYBE_PROMISE] : []),
});
