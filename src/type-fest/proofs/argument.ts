// Proofs about what kind of type fills a hole.
import type { TSESTree } from '@typescript-eslint/utils';
import { triable, PROVEN, identicalIf } from '../../fixes/verdict.js';
import { isTypeParameter, termOf, type Term } from '../reading/terms.js';
import { targetOf, type Proof, type TypeSite } from '../type-rewrite.js';
import { either } from './logic.js';
import { boundsOf, isArrayLike, isConcrete, outlinesOf, typeOfTerm, type Outline } from './outlines.js';

/** No type parameter reaches the holes, so a conditional type resolves them at once. */
export function concrete(...names: string[]): Proof {
  return ({ file, holes, to }) =>
    identicalIf(
      names.every((name) => !holes[name] || isConcrete(file, holes[name])),
      `\`${targetOf(to)}\` stays unresolved on a type parameter`,
    );
}

/** Two conditional types that agree on every argument differ only while unresolved, and an alias hides that. */
export function sameAnswer(...names: string[]): Proof {
  const isWholeAlias: Proof = ({ term }) => identicalIf(term.node.parent?.type === 'TSTypeAliasDeclaration', '');
  return either(isWholeAlias, concrete(...names));
}

export function everyMember(
  name: string,
  expected: string,
  holds: (outline: Outline, count: number) => boolean,
): Proof {
  return ({ file, holes, to }) => {
    const outlines = outlinesOf(file, holes[name]!);
    if (outlines.every((outline) => holds(outline, outlines.length))) return PROVEN;
    const isGeneric = outlines.some(({ kind }) => kind === 'unresolved');
    const target = `\`${targetOf(to)}\``;
    return triable(isGeneric ? `${target} differs on a type parameter` : `${target} is the same only for ${expected}`);
  };
}

export function arrays(name: string): Proof {
  return everyMember(name, 'arrays', ({ kind }) => kind === 'array');
}

export function oneArray(name: string): Proof {
  return everyMember(name, 'one array or tuple type', ({ kind }, count) => count === 1 && kind === 'array');
}

export function fixedTuple(name: string): Proof {
  return everyMember(
    name,
    'a mutable tuple of fixed length',
    (outline, count) => count === 1 && outline.kind === 'array' && outline.isFixed && !outline.isReadonly,
  );
}

export function simpleFunction(name: string): Proof {
  return everyMember(
    name,
    'a function with one signature and no `this`',
    (outline, count) => count === 1 && outline.kind === 'function' && outline.isSimple,
  );
}

/** Neither `unknown`, `void`, `any` nor generic. */
export function definiteTypes(name: string): Proof {
  return everyMember(
    name,
    'types other than `unknown` and `void`',
    ({ kind }) => !/^(?:other|any|unresolved)$/.test(kind),
  );
}

export function isArrayType({ file, holes }: TypeSite, name: string): boolean {
  return isArrayLike(file, holes[name]!);
}

export function mayBeArray({ file, holes }: TypeSite): boolean {
  return !boundsOf(file, holes.T!).some(({ kind }) => kind === 'object' || kind === 'primitive' || kind === 'function');
}

export function constraintOf(term: Term): Term | undefined {
  const declaration = term.variable?.defs[0]?.node as TSESTree.Node | undefined;
  const written = declaration?.type === 'TSTypeParameter' ? declaration.constraint : undefined;
  return written && termOf(term.module, written);
}

export function booleanTuple(name: string): Proof {
  return ({ file, holes, to }) => {
    const list = constraintOf(holes[name]!) ?? holes[name]!;
    const isBoolean = (element: Term): boolean => {
      const type = typeOfTerm(file, element);
      if (type) return file.types!.checker.isTypeAssignableTo(type, file.types!.checker.getBooleanType());
      return /^(?:literal (?:true|false)|TSBooleanKeyword)$/.test((constraintOf(element) ?? element).head);
    };
    const isWrittenOut =
      /^(?:readonly )?(?:array|tuple)$/.test(list.head) &&
      list.parts.every(({ head }) => head !== 'rest' && head !== 'optional');
    return identicalIf(isWrittenOut && list.parts.every(isBoolean), `\`${targetOf(to)}\` takes only booleans`);
  };
}

/** Under a constraint the compiler may reduce `1 & T` before it knows `T`, and `0 extends 1 & T` then misses `any`. */
export function unconstrained(name: string): Proof {
  return ({ file, holes }) => {
    const isFree = isTypeParameter(holes[name]!) && !constraintOf(holes[name]!);
    return identicalIf(isFree || isConcrete(file, holes[name]!), 'under a constraint this test can miss `any`');
  };
}

export function typeParameter(name: string): Proof {
  return ({ holes, to }) =>
    identicalIf(isTypeParameter(holes[name]!), `\`${targetOf(to)}\` would take a union or an array apart`);
}

export function integer(name: string, pattern = /^literal -?\d{1,15}$/): Proof {
  return ({ file, holes, to }) => {
    const type = typeOfTerm(file, holes[name]!);
    const head = type?.isNumberLiteral() ? `literal ${type.value}` : holes[name]!.head;
    return identicalIf(pattern.test(head), `\`${targetOf(to)}\` is the same only for one whole number`);
  };
}
