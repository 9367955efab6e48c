import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { ts, tsUtils } from '../analysis/lazy-modules.js';
import { installedPackage, isAtLeast } from '../analysis/packages.js';
import { mayBecomeCircular } from '../analysis/type-cycles.js';
import { typeFestDefinition } from '../analysis/type-definitions.js';
import { mayFeedInferenceByName } from '../analysis/type-inference-sites.js';
import {
  boundsOf,
  isArrayLike,
  isConcrete,
  outlinesOf,
  outlinesOfType,
  typeOfTerm,
  type Outline,
} from '../analysis/type-outlines.js';
import { expandsTo, isHole, parseSnippet } from '../analysis/type-shapes.js';
import { areAlike, isTypeParameter, membersOf, subtermsOf, termOf, type Term } from '../analysis/type-terms.js';
import { needsCompiler, PROVEN, provenIf } from '../fixes/verdict.js';
import { argumentsOf, targetOf, type Proof, type TypeSite } from './type-rewrite.js';

// A proof names the holes that it examines by their letters in the rule's shapes.

export const always: Proof = () => PROVEN;

export function differs(reason: string): Proof {
  return () => needsCompiler(reason);
}

export function allOf(...proofs: Proof[]): Proof {
  return (site) => {
    for (const proof of proofs) {
      const verdict = proof(site);
      if (verdict.kind !== 'proven') return verdict;
    }
    return PROVEN;
  };
}

/** If neither holds, the second gives the reason. */
export function either(first: Proof, second: Proof): Proof {
  return (site) => (first(site).kind === 'proven' ? PROVEN : second(site));
}

/** Gives a proof the reason that is particular to one rule. */
export function because(reason: string, proof: Proof): Proof {
  return (site) => provenIf(proof(site).kind === 'proven', reason);
}

function differsInInstalledVersion({ file, to }: TypeSite): string {
  return `type-fest ${installedPackage(file, 'type-fest')?.version} defines \`${targetOf(to)}\` in another way`;
}

/** The installed major version is one of those in which the target gives the results that the rule relies on. */
export function inMajors(...majors: number[]): Proof {
  return (site) => {
    const version = installedPackage(site.file, 'type-fest')?.version ?? '0';
    const isListed = majors.some((major) => isAtLeast(version, `${major}`) && !isAtLeast(version, `${major + 1}`));
    return provenIf(isListed, differsInInstalledVersion(site));
  };
}

/** The installed type-fest defines the target as exactly this shape. */
export function definedAs(shape: string): Proof {
  return (site) => {
    const definition = typeFestDefinition(site.file, targetOf(site.to)!);
    const isSame = definition !== undefined && expandsTo(site.file, definition, argumentsOf(site.to)!, shape);
    return provenIf(isSame, differsInInstalledVersion(site));
  };
}

/** The holes that a shape would distribute over or map member by member, if they were type parameters. */
function distributingHoles(shape: string): string[] {
  return subtermsOf(parseSnippet(shape).body).flatMap(({ head, parts: [first, second] }) => {
    const mappedOver = head.startsWith('mapped') && second?.head === 'keyof' ? second.parts[0] : undefined;
    const subject = head === 'conditional' ? first : mappedOver;
    return subject && isHole(subject) ? subject.name! : [];
  });
}

/** The installed type-fest defines the target as the very shape that was found, so both are one type. */
export const sameDefinition: Proof = (site) =>
  allOf(
    definedAs(site.from!),
    ...distributingHoles(site.from!).map((name) => either(knownKeys(name), typeParameter(name))),
  )(site);

/** No type parameter reaches the holes, so a conditional type resolves them at once. */
export function concrete(...names: string[]): Proof {
  return ({ file, holes, to }) =>
    provenIf(
      names.every((name) => !holes[name] || isConcrete(file, holes[name])),
      `\`${targetOf(to)}\` stays unresolved on a type parameter`,
    );
}

/** Two conditional types that agree on every argument differ only while unresolved, and an alias hides that. */
export function sameAnswer(...names: string[]): Proof {
  const isWholeAlias: Proof = ({ term }) => provenIf(term.node.parent?.type === 'TSTypeAliasDeclaration', '');
  return either(isWholeAlias, concrete(...names));
}

function everyMember(name: string, expected: string, holds: (outline: Outline, count: number) => boolean): Proof {
  return ({ file, holes, to }) => {
    const outlines = outlinesOf(file, holes[name]!);
    if (outlines.every((outline) => holds(outline, outlines.length))) return PROVEN;
    const isGeneric = outlines.some(({ kind }) => kind === 'unresolved');
    const target = `\`${targetOf(to)}\``;
    return needsCompiler(
      isGeneric ? `${target} differs on a type parameter` : `${target} is the same only for ${expected}`,
    );
  };
}

export function objects(name: string): Proof {
  return everyMember(name, 'object types', ({ kind }) => kind === 'object');
}

export function knownKeys(name: string): Proof {
  const expected = 'one object type with known keys';
  return everyMember(name, expected, (outline, count) => count === 1 && outline.kind === 'object' && !!outline.keys);
}

export function withoutMethods(name: string): Proof {
  return everyMember(name, 'objects without methods', (outline) => outline.kind === 'object' && !outline.hasMethods);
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

/** For a target that looks into its argument while the argument may still be in the making. */
export function notCircular(name: string): Proof {
  return ({ file, term, holes }) =>
    provenIf(!mayBecomeCircular(file, term.node, holes[name]!, true), 'the type may come to refer to itself');
}

export const notInferredFrom: Proof = ({ file, term }) =>
  provenIf(!mayFeedInferenceByName(file, term), `a generic function infers a type from the name \`${term.name}\``);

/** A single object type that nothing generic reaches: the ground on which most hand-written helpers agree. */
export function plainObject(name: string): Proof {
  return allOf(knownKeys(name), concrete(name), notCircular(name), notInferredFrom);
}

function stringsIn({ file }: TypeSite, term: Term): (string | undefined)[] {
  const type = typeOfTerm(file, term);
  if (type)
    return tsUtils.unionConstituents(type).map((member) => (member.isStringLiteral() ? member.value : undefined));
  return membersOf(term).map(({ head }) =>
    head.startsWith('literal "') ? (JSON.parse(head.slice(8)) as string) : undefined,
  );
}

/** The hole `keys`, where it is given, lists keys that the hole `object` has. */
export function keysOf(object: string, keys: string): Proof {
  return (site) => {
    const { file, holes, to } = site;
    if (!holes[keys]) return PROVEN;
    const [outline] = outlinesOf(file, holes[object]!);
    const known = outline?.kind === 'object' ? outline.keys : undefined;
    // The keys `1` and `'1'` name one property but are different types.
    const isKey = (key?: string): boolean => key !== undefined && !/^\d/.test(key) && known?.has(key) === true;
    return provenIf(stringsIn(site, holes[keys]).every(isKey), `\`${targetOf(to)}\` takes only keys that the type has`);
  };
}

/** The hole `keys` is a type parameter whose constraint the targets that take `KeysOfUnion<T>` accept. */
export function keyParameter(object: string, keys: string): Proof {
  return ({ file, holes, to }) => {
    const constraint = constraintOf(holes[keys]!);
    const version = installedPackage(file, 'type-fest')?.version ?? '0';
    const isKeys =
      constraint?.head === 'keyof'
        ? isAtLeast(version, '4.41')
        : constraint?.name === 'KeysOfUnion' && constraint.importedFrom === 'type-fest';
    const holds = isKeys && constraint!.parts.length === 1 && areAlike(constraint!.parts[0]!, holes[object]!);
    return provenIf(holds, `\`${targetOf(to)}\` takes only keys that the type has`);
  };
}

function constraintOf(term: Term): Term | undefined {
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
    return provenIf(isWrittenOut && list.parts.every(isBoolean), `\`${targetOf(to)}\` takes only booleans`);
  };
}

/** Under a constraint the compiler may reduce `1 & T` before it knows `T`, and `0 extends 1 & T` then misses `any`. */
export function unconstrained(name: string): Proof {
  return ({ file, holes }) => {
    const isFree = isTypeParameter(holes[name]!) && !constraintOf(holes[name]!);
    return provenIf(isFree || isConcrete(file, holes[name]!), 'under a constraint this test can miss `any`');
  };
}

export function extendsObject(name: string): Proof {
  return ({ file, holes, to }) =>
    provenIf(
      boundsOf(file, holes[name]!).every(({ kind }) => /^(?:object|array|function|any)$/.test(kind)),
      `\`${targetOf(to)}\` takes only objects`,
    );
}

/** `{}` has a `toString`, so `{} extends Pick<T, 'toString'>` takes that key for optional. */
export function withoutInheritedKeys(name: string): Proof {
  return everyMember(
    name,
    'objects without keys such as `toString`',
    (outline) => outline.kind === 'object' && ![...(outline.keys ?? [])].some((key) => key in Object.prototype),
  );
}

export function typeParameter(name: string): Proof {
  return ({ holes, to }) =>
    provenIf(isTypeParameter(holes[name]!), `\`${targetOf(to)}\` would take a union or an array apart`);
}

export function integer(name: string, pattern = /^literal -?\d{1,15}$/): Proof {
  return ({ file, holes, to }) => {
    const type = typeOfTerm(file, holes[name]!);
    const head = type?.isNumberLiteral() ? `literal ${type.value}` : holes[name]!.head;
    return provenIf(pattern.test(head), `\`${targetOf(to)}\` is the same only for one whole number`);
  };
}

function propertyTypes(checker: TS.TypeChecker, type: TS.Type): TS.Type[] {
  return type.getProperties().map((property) => checker.getTypeOfSymbol(property));
}

/** Objects and primitives all the way down. Deep helpers part ways on arrays, collections, functions and `any`. */
export function plainTree(name: string): Proof {
  const isTree: Proof = ({ file, holes, to }) => {
    const root = typeOfTerm(file, holes[name]!);
    const reached = new Set(root ? [root] : []);
    const isPlain = (type: TS.Type): boolean => {
      const [outline] = outlinesOfType(file.types!.checker, type);
      if (outline?.kind !== 'object')
        return outline?.kind === 'nullish' || (outline?.kind === 'primitive' && !type.isIntersection());
      for (const inner of propertyTypes(file.types!.checker, type)) reached.add(inner);
      return outline.keys !== undefined && outline.keys.size > 0;
    };
    let holds = root !== undefined;
    for (const type of reached) holds &&= reached.size <= 200 && tsUtils.unionConstituents(type).every(isPlain);
    return provenIf(holds, `\`${targetOf(to)}\` is the same only for nested plain objects, as type information shows`);
  };
  return allOf(plainObject(name), isTree);
}

/** Some property of `object` is of the type `condition`, and none is optional, `any` or `never`. */
export function picksSomething(object: string, condition: string): Proof {
  const picks: Proof = ({ file, holes, to }) => {
    const [type, wanted] = [typeOfTerm(file, holes[object]!), typeOfTerm(file, holes[condition]!)];
    const values = type ? propertyTypes(file.types!.checker, type) : [];
    const isOrdinary = (value: TS.Type): boolean => !(value.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never));
    const holds =
      wanted !== undefined &&
      [wanted, ...values].every(isOrdinary) &&
      !type?.getProperties().some(({ flags }) => flags & ts.SymbolFlags.Optional) &&
      values.some((value) => file.types!.checker.isTypeAssignableTo(value, wanted));
    return provenIf(holds, `\`${targetOf(to)}\` differs on \`any\`, \`never\`, optional properties and empty results`);
  };
  return allOf(plainObject(object), concrete(condition), picks);
}

/**
 * In the true branch of `T[number] extends string ? … : …` the compiler knows more about `T[number]`, but only
 * while both places spell it alike. The same goes for comparing two copies of a recursive conditional type.
 */
export const spellingIsFree: Proof = ({ file, term }) => {
  const narrows = (conditional: TSESTree.TSConditionalType): boolean => {
    const [checked, , whenTrue] = termOf(term.module, conditional).parts;
    const isSubject = (part: Term): boolean => areAlike(part, term);
    const subjects = checked!.head === 'tuple' ? checked!.parts : [checked!];
    return subjects.some(isSubject) && subtermsOf(whenTrue!).some(isSubject);
  };
  if (isConcrete(file, term)) return PROVEN;
  const around: TSESTree.Node[] = [];
  for (let node = term.node.parent; node?.type.startsWith('TS'); node = node.parent) around.push(node);
  const conditionals = around.filter((node) => node.type === 'TSConditionalType');
  if (conditionals.some(narrows)) return needsCompiler('a conditional type narrows this type');
  const recurses = (node: TSESTree.Node): boolean => {
    if (node.type !== 'TSTypeReference') return false;
    const reference = termOf(term.module, node);
    const isLocalAlias = reference.variable?.defs[0]?.node.type === 'TSTypeAliasDeclaration';
    return isLocalAlias && mayBecomeCircular(file, term.node, { ...reference, node: node.typeName, parts: [] });
  };
  return provenIf(
    conditionals.length === 0 || !around.some(recurses),
    'a recursive conditional type descends through it',
  );
};
