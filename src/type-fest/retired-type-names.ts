import type { TSESTree } from '@typescript-eslint/utils';
import { identicalIf, provenIf } from '../fixes/verdict.js';
import { installedPackage } from '../source/packages.js';
import { concrete } from './proofs/argument.js';
import { allOf, always, because, either } from './proofs/logic.js';
import { knownKeys } from './proofs/object.js';
import { isOnlyOpaqueWith, isTagged } from './proofs/tags.js';
import type { Proof } from './type-rewrite.js';

/** A name that type-fest deprecated, renamed or removed, and what stands for it now. */
export interface Successor {
  takes: string;
  to: string;
  proof: Proof;
  /** The old definition, for where `to` is not proven or not yet installed. */
  spelledOut?: string;
  /** Type parameters for an alias that keeps the old name alive. Left out where the type was only renamed. */
  declaredAs?: string;
}

/** Once the name is gone its uses do not compile, and no old meaning is left to keep. */
const isRemoved: Proof = ({ file, term }) =>
  provenIf(installedPackage(file, 'type-fest')?.exportedNames.has(term.name!) === false, '');

/** `If` and the old conditional agree on every argument, and only a signature leaves them unresolved. */
const isInsideAlias: Proof = ({ term }) => {
  let node: TSESTree.Node | undefined = term.node;
  while (node?.type.startsWith('TS') && node.type !== 'TSTypeAliasDeclaration') node = node.parent;
  return identicalIf(node?.type === 'TSTypeAliasDeclaration', '');
};

export const sameAsIf = either(isInsideAlias, concrete('T'));

/** `IsEmptyObject` of a union can be `boolean`, for which `If` takes both branches and the old type took one. */
const sameChoiceForObject = because('`If` takes both branches on a mixed union', allOf(knownKeys('T'), concrete('T')));

export const hasOwnToken: Proof = ({ file, holes }) =>
  provenIf(
    isOnlyOpaqueWith(file, holes.N!),
    file.types
      ? 'another `Opaque` may share this token, and would no longer match'
      : 'other files may share this token',
  );

export const unwrapsTagged: Proof = ({ file, holes }) =>
  provenIf(isTagged(file, holes.T!), '`UnwrapTagged` takes only types made with `Tagged`');

function renamed(name: string, takes: string, proof = always): Successor {
  return { takes, to: takes ? `${name}<${takes.replaceAll('?', '')}>` : name, proof };
}

function choice(test: string, proof = either(isRemoved, sameAsIf)): Successor {
  return {
    takes: 'T, A = true, B = false',
    to: `If<${test}<T>, A, B>`,
    proof,
    spelledOut: `${test}<T> extends true ? A : B`,
    declaredAs: '<T, A = true, B = false>',
  };
}

export const SUCCESSORS: ReadonlyMap<string, Successor> = new Map(
  Object.entries({
    IfAny: choice('IsAny'),
    IfEmptyObject: choice('IsEmptyObject', sameChoiceForObject),
    IfNever: choice('IsNever'),
    IfNull: choice('IsNull'),
    IfUnknown: choice('IsUnknown'),
    JSONArray: renamed('JsonArray', ''),
    JSONObject: renamed('JsonObject', ''),
    JSONValue: renamed('JsonValue', ''),
    Mutable: renamed('Writable', 'T, K?'),
    Omit: renamed('Except', 'T, K'),
    Opaque: renamed('Tagged', 'T, N', hasOwnToken),
    PromiseValue: {
      takes: 'T',
      to: 'Awaited<T>',
      proof: either(isRemoved, because('`Awaited` resolves type parameters in another way', concrete('T'))),
      declaredAs: '<T>',
    },
    ReadonlyTuple: { takes: 'E, N', to: 'Readonly<TupleOf<N, E>>', proof: always, declaredAs: '<E, N extends number>' },
    RemoveIndexSignature: renamed('OmitIndexSignature', 'T'),
    StringKeyOf: renamed('KeyAsString', 'T'),
    UnwrapOpaque: renamed('UnwrapTagged', 'T', unwrapsTagged),
  }),
);

/** Exported from `type-fest/globals` since version 5. */
export const MOVED_TO_GLOBALS: ReadonlySet<string> = new Set(['ObservableLike', 'Observer', 'Unsubscribable']);

/** Removed without a successor in the package, each with what to write instead. */
export const DROPPED: ReadonlyMap<string, string> = new Map([
  ['OnComplete', '`() => void`'],
  ['OnError', '`(error: unknown) => void`'],
  ['OnNext', '`(value: T) => void`'],
  ['SimplifyOptions', '`Simplify` or `SimplifyDeep`'],
]);
