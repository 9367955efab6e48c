import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import type { TypeInformation } from '../compiler/type-information.js';
import { ts } from '../compiler/typescript.js';
import type { LintedFile } from '../source/linted-file.js';

export const unionParts = (type: TS.Type): readonly TS.Type[] => (type.isUnion() ? type.types : [type]);
const intersectionParts = (type: TS.Type): readonly TS.Type[] => (type.isIntersection() ? type.types : [type]);

export const isAny = (type: TS.Type): boolean => (type.flags & ts.TypeFlags.Any) !== 0;
export const isAnyOrUnknown = (type: TS.Type): boolean =>
  (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
export const isUndefined = (type: TS.Type): boolean => (type.flags & ts.TypeFlags.Undefined) !== 0;
export const isNullish = (type: TS.Type): boolean => (type.flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null)) !== 0;
export const presentParts = (type: TS.Type): TS.Type[] => unionParts(type).filter((part) => !isNullish(part));

function isMapped(type: TS.Type): boolean {
  return (
    (type.flags & ts.TypeFlags.Object) !== 0 && ((type as TS.ObjectType).objectFlags & ts.ObjectFlags.Mapped) !== 0
  );
}

/** Whether conditional and indexed types over this type stay unresolved. `T[]` is not generic in that sense; `T` is. */
export function isGeneric(type: TS.Type): boolean {
  const isOpen = (part: TS.Type): boolean => {
    if (part.flags & (ts.TypeFlags.InstantiableNonPrimitive | ts.TypeFlags.Index)) return true;
    if (part.flags & ts.TypeFlags.TemplateLiteral) return (part as TS.TemplateLiteralType).types.some(isGeneric);
    if (part.flags & ts.TypeFlags.StringMapping) return isGeneric((part as TS.StringMappingType).type);
    const { combinedFlags = 0 } = ((part as TS.TypeReference).target ?? {}) as Partial<TS.TupleType>;
    if (combinedFlags & ts.ElementFlags.Variadic) return true;
    if (!isMapped(part)) return false;
    // The checker has no public way to ask for a mapped type's keys. It stores them once the members are resolved.
    part.getProperties();
    const { constraintType } = part as { constraintType?: TS.Type };
    return !constraintType || isGeneric(constraintType);
  };
  return unionParts(type).some((member) => intersectionParts(member).some(isOpen));
}

/** The members of a type, with each type parameter replaced by its constraint. */
export function constrainedParts({ checker }: TypeInformation, type: TS.Type): readonly TS.Type[] {
  return unionParts(checker.getBaseConstraintOfType(type) ?? type);
}

/** Whether every value of the type is of one of these kinds, branded ones included. False for `any` and `never`. */
export function isAlways(types: TypeInformation, type: TS.Type, kinds: number): boolean {
  return constrainedParts(types, type).every((part) => intersectionParts(part).some(({ flags }) => flags & kinds));
}

/** Whether the type satisfies `extends object`. */
export function isObjectLike(types: TypeInformation, type: TS.Type): boolean {
  return isAlways(types, type, ts.TypeFlags.Any | ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive);
}

/** Whether the type satisfies `extends Record<PropertyKey, unknown>`, as literal types do and interfaces do not. */
export function isRecordLike(types: TypeInformation, type: TS.Type): boolean {
  const { ObjectLiteral, TypeLiteral, Enum, ValueModule, Class } = ts.SymbolFlags;
  const isLiteralType = (part: TS.Type): boolean => {
    const flags = part.getSymbol()?.flags ?? 0;
    if (!(part.flags & ts.TypeFlags.Object) || flags & Class || isCallable(part)) return false;
    return (flags & (ObjectLiteral | TypeLiteral | Enum | ValueModule)) !== 0;
  };
  return isAny(type) || constrainedParts(types, type).every((part) => intersectionParts(part).every(isLiteralType));
}

export function isCallable(type: TS.Type): boolean {
  return type.getCallSignatures().length > 0 || type.getConstructSignatures().length > 0;
}

/** Whether a member of the type is the standard library's own, from one of these interfaces. */
export function hasBuiltinMember(
  types: TypeInformation,
  type: TS.Type,
  member: string,
  owners: readonly string[],
): boolean {
  const declarations = types.checker.getPropertyOfType(type, member)?.declarations;
  const isBuiltin = ({ parent }: TS.Declaration): boolean =>
    ts.isInterfaceDeclaration(parent) &&
    owners.includes(parent.name.text) &&
    types.program.isSourceFileDefaultLibrary(parent.getSourceFile());
  return declarations?.some(isBuiltin) ?? false;
}

/** Whether a subclass of `Array` brings its own version of a method. */
export function overrides(types: TypeInformation, array: TSESTree.Node, method: string): boolean {
  const isOwn = (part: TS.Type): boolean =>
    !types.checker.isArrayType(part) &&
    !types.checker.isTupleType(part) &&
    !hasBuiltinMember(types, part, method, ['Array', 'ReadonlyArray']);
  return constrainedParts(types, types.typeOf(array)).some(isOwn);
}

export interface ArrayType {
  type: TS.Type;
  /** The element type of each member of a union. */
  elements: TS.Type[];
  /** No member is a tuple or a type parameter, so the helpers' conditional types treat it as `T[]`. */
  isPlain: boolean;
}

/** Describes an expression that is always an array or a tuple, and whose `member` is the built-in one. */
export function arrayTypeOf(types: TypeInformation, node: TSESTree.Node, member = 'concat'): ArrayType | undefined {
  if (node.type === 'Super') return undefined;
  const { checker } = types;
  const type = types.typeOf(node);
  const parts = constrainedParts(types, type);
  const isArray = (part: TS.Type): boolean =>
    checker.isArrayType(part) ||
    checker.isTupleType(part) ||
    (hasBuiltinMember(types, part, member, ['Array', 'ReadonlyArray']) && checker.isArrayLikeType(part));
  if (!parts.every(isArray)) return undefined;
  // Asking an array for a member would make the checker instantiate all of its methods.
  const hasPositions = (part: TS.Type): boolean =>
    !checker.isArrayType(part) && (checker.isTupleType(part) || part.getProperty('0') !== undefined);
  const elementOf = (part: TS.Type): TS.Type =>
    (checker.isArrayType(part) ? checker.getTypeArguments(part as TS.TypeReference)[0] : part.getNumberIndexType()) ??
    checker.getNeverType();
  return {
    type,
    elements: parts.map(elementOf),
    isPlain: !isGeneric(type) && !parts.some(hasPositions),
  };
}

/** Whether the type is a tuple without optional or rest elements. */
export function hasFixedLength({ checker }: TypeInformation, type: TS.Type): boolean {
  return checker.isTupleType(type) && checker.getTypeOfSymbol(type.getProperty('length')!).isNumberLiteral();
}

export const typeOf = ({ types }: LintedFile, node: TSESTree.Node): TS.Type => types!.typeOf(node);

export const isAssignable = ({ types }: LintedFile, source: TS.Type, target: TS.Type): boolean =>
  types!.checker.isTypeAssignableTo(source, target);
