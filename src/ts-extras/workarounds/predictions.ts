import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import type { TypeInformation } from '../../compiler/type-information.js';
import { ts } from '../../compiler/typescript.js';
import {
  hasFixedLength,
  isAnyOrUnknown,
  isGeneric,
  isUndefined,
  unionParts,
  type ArrayType,
} from '../expression-types.js';

/** What a helper will give. It decides which casts are worth a try, and so what `onlyGains` reports. */
export interface Prediction {
  /** Whether a cast to this type says no more than the helper. */
  fits: (target: TS.Type) => boolean;
  element?: Prediction;
  positions?: readonly Prediction[];
  /** For a key: the object that it indexes without a cast. */
  keyOf?: TSESTree.Node;
}

const NOTHING: Prediction = { fits: () => false };

export function oneOf({ checker }: TypeInformation, members: readonly TS.Type[]): Prediction {
  // `any` fits all, but a cast from it says something.
  const isKnown = members.length > 0 && !members.some(({ flags }) => flags & ts.TypeFlags.Any);
  return {
    fits: (target) =>
      members.length > 0 &&
      (isAnyOrUnknown(target) || (isKnown && members.every((member) => checker.isTypeAssignableTo(member, target)))),
  };
}

export function listOf({ checker }: TypeInformation, element: Prediction): Prediction {
  const fitsList = (target: TS.Type): boolean =>
    checker.isArrayType(target) && element.fits(checker.getTypeArguments(target as TS.TypeReference)[0]!);
  return {
    element,
    fits: (target) => (isAnyOrUnknown(target) ? element.fits(target) : unionParts(target).some(fitsList)),
  };
}

export const optional = ({ fits }: Prediction): Prediction => ({
  fits: (target) => unionParts(target).some(isUndefined) && fits(target),
});

export function pairOf(types: TypeInformation, ...positions: [Prediction, Prediction]): Prediction {
  return {
    positions,
    fits(target) {
      const wanted = hasFixedLength(types, target) ? types.checker.getTypeArguments(target as TS.TypeReference) : [];
      if (isAnyOrUnknown(target)) return positions[0].fits(target);
      return wanted.length === 2 && positions.every((position, index) => position.fits(wanted[index]!));
    },
  };
}

function isListed({ escapedName, valueDeclaration }: TS.Symbol): boolean {
  const modifiers = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0;
  return !/^__[@#]/.test(escapedName as string) && !(modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier);
}

/** The keys and values that `objectKeys` and its kin read off a type. Of a generic one, they cannot index it. */
export function membersOf(types: TypeInformation, object: TSESTree.Node): Record<'key' | 'value', Prediction> {
  const { checker } = types;
  const type = types.typeOf(object);
  if (isGeneric(type) || isAnyOrUnknown(type) || checker.isArrayLikeType(type)) return { key: NOTHING, value: NOTHING };
  // Beside an object literal, a union also lists the properties that only its other members have.
  const isShared = ({ name }: TS.Symbol): boolean => unionParts(type).every((part) => part.getProperty(name));
  const properties = checker.getPropertiesOfType(type).filter(isListed).filter(isShared);
  const isEnum = ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Enum) !== 0;
  const indexes = isEnum
    ? []
    : checker.getIndexInfosOfType(type).filter(({ keyType }) => !(keyType.flags & ts.TypeFlags.ESSymbolLike));
  const keys = [
    ...properties.map(({ name }) => checker.getStringLiteralType(name)),
    ...indexes.map(({ keyType }) => (keyType.flags & ts.TypeFlags.NumberLike ? checker.getStringType() : keyType)),
  ];
  const valuesOf = (property: TS.Symbol): readonly TS.Type[] =>
    unionParts(checker.getTypeOfSymbol(property)).filter(
      (part) => !(isUndefined(part) && property.flags & ts.SymbolFlags.Optional),
    );
  return {
    key: { ...oneOf(types, keys), keyOf: indexes.length === 0 && keys.length > 0 ? object : undefined },
    value: oneOf(types, [...properties.flatMap(valuesOf), ...indexes.map((index) => index.type)]),
  };
}

/** What `objectFromEntries` builds. Its keys are optional unless the list has a fixed length. */
export function objectOf(types: TypeInformation, list: ArrayType, pairs: readonly TS.Type[]): Prediction {
  const { checker } = types;
  const entries = pairs.flatMap((pair) => {
    const [key, value] = checker.isTupleType(pair) ? checker.getTypeArguments(pair as TS.TypeReference) : [];
    return key && value ? unionParts(key).map((member) => ({ key: member, value })) : [];
  });
  const nameOf = (key: TS.Type): string | undefined =>
    key.isStringLiteral() || key.isNumberLiteral() ? String(key.value) : undefined;
  const isComplete = hasFixedLength(types, list.type);
  const isGiven = ({ name, flags }: TS.Symbol): boolean =>
    (flags & ts.SymbolFlags.Optional) !== 0 || (isComplete && entries.some(({ key }) => nameOf(key) === name));
  const takes = (target: TS.Type, { key, value }: (typeof entries)[number]): boolean => {
    const name = nameOf(key);
    const property = name === undefined ? undefined : target.getProperty(name);
    const slot = property ? checker.getTypeOfSymbol(property) : target.getStringIndexType();
    const given = name === undefined ? [value, checker.getUndefinedType()] : [value];
    return slot !== undefined && oneOf(types, given).fits(slot);
  };
  return {
    fits: (target) =>
      entries.length > 0 &&
      !target.isUnion() &&
      !isGeneric(target) &&
      target.getProperties().every(isGiven) &&
      entries.every((entry) => takes(target, entry)),
  };
}
