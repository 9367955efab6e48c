// Proofs about holes that are object types.
import type * as TS from 'typescript';
import { isAtLeast } from '../../basics/versions.js';
import type { Checker } from '../../compiler/program.js';
import { ts, tsUtils } from '../../compiler/typescript.js';
import { identicalIf, PROVEN, triable } from '../../fixes/verdict.js';
import { installedPackage } from '../../source/packages.js';
import { areAlike, membersOf, type Term } from '../reading/terms.js';
import { targetOf, type Proof, type TypeSite } from '../type-rewrite.js';
import { concrete, constraintOf, everyMember } from './argument.js';
import { allOf } from './logic.js';
import { boundsOf, outlinesOf, outlinesOfType, typeOfTerm } from './outlines.js';
import { notCircular, staysNameable } from './place.js';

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

/** A single object type that nothing generic reaches: the ground on which most hand-written helpers agree. */
export function plainObject(name: string): Proof {
  return allOf(knownKeys(name), concrete(name), notCircular(name), staysNameable);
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
    if (file.types?.options.stripInternal) return triable('`stripInternal` may take the key out of the published type');
    const [outline] = outlinesOf(file, holes[object]!);
    const known = outline?.kind === 'object' ? outline.keys : undefined;
    // The keys `1` and `'1'` name one property but are different types.
    const isKey = (key?: string): boolean => key !== undefined && !/^\d/.test(key) && known?.has(key) === true;
    return identicalIf(
      stringsIn(site, holes[keys]).every(isKey),
      `\`${targetOf(to)}\` takes only keys that the type has`,
    );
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
    return identicalIf(holds, `\`${targetOf(to)}\` takes only keys that the type has`);
  };
}

export function extendsObject(name: string): Proof {
  return ({ file, holes, to }) =>
    identicalIf(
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

function propertyTypes(checker: Checker, type: TS.Type): TS.Type[] {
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
    return identicalIf(
      holds,
      `\`${targetOf(to)}\` is the same only for nested plain objects, as type information shows`,
    );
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
    return identicalIf(
      holds,
      `\`${targetOf(to)}\` differs on \`any\`, \`never\`, optional properties and empty results`,
    );
  };
  return allOf(plainObject(object), concrete(condition), picks);
}
