import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import type { TypeInformation } from '../compiler/type-information.js';
import { ts } from '../compiler/typescript.js';
import type { Verdict } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { isAny, isAnyOrUnknown, isGeneric, isObjectLike, isRecordLike, unionParts } from './expression-types.js';
import {
  arrayOf,
  NARROWER,
  NARROWER_STRING,
  SAME,
  tupleOf,
  UNRELATED,
  UNUSABLE,
  type TypeChange,
} from './flow/type-change.js';
import { NEEDS_TYPES, resultVerdict } from './proofs.js';

const ANY_KEY: TypeChange = { ...NARROWER_STRING, mayNameMember: true };

const isSymbolKeyed = ({ escapedName }: TS.Symbol): boolean => /^__[@#]/.test(escapedName as string);

function isPublic({ valueDeclaration }: TS.Symbol): boolean {
  return (
    !valueDeclaration ||
    !(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier)
  );
}

/** How `ObjectKeys<Type>` differs from `string`. */
export function keyChange(type: TS.Type): TypeChange {
  if (isGeneric(type)) return ANY_KEY;
  if (isAny(type) || unionParts(type).every((part) => part.getStringIndexType())) return SAME;
  const isCommon = ({ name }: TS.Symbol): boolean => unionParts(type).every((part) => part.getProperty(name));
  const hasKeys = type
    .getProperties()
    .some((property) => !isSymbolKeyed(property) && isPublic(property) && isCommon(property));
  if (!hasKeys && !type.getNumberIndexType()) return UNUSABLE;
  const isBuiltinName = ({ name }: TS.Symbol): boolean => name in Object.prototype;
  return unionParts(type).some((part) => part.getProperties().some(isBuiltinName)) ? ANY_KEY : NARROWER_STRING;
}

/** How the values that ts-extras reads off a type differ from those of `Object.values`. */
export function valueChange(types: TypeInformation, type: TS.Type): TypeChange {
  if (isAny(type)) return UNRELATED;
  if (keyChange(type) === UNUSABLE) return UNUSABLE;
  if (type.isUnion() || isGeneric(type) || types.checker.isArrayLikeType(type)) return UNRELATED;
  const properties = type.getProperties();
  const indexType = type.getStringIndexType();
  if (indexType && properties.length === 0) return type.isIntersection() ? UNRELATED : SAME;
  // For an interface or a class the built-in gives `any`.
  if (!isRecordLike(types, type) || indexType || type.getNumberIndexType()) return UNRELATED;
  const valueTypes = properties.map((property) => types.checker.getTypeOfSymbol(property));
  const isExact = !properties.some(
    (property) => isSymbolKeyed(property) || property.flags & (ts.SymbolFlags.Optional | ts.SymbolFlags.EnumMember),
  );
  if (isExact && !type.isIntersection() && new Set(valueTypes).size === 1) return SAME;
  return valueTypes.some(isAnyOrUnknown) ? UNRELATED : NARROWER;
}

export function entryChange(types: TypeInformation, type: TS.Type): TypeChange {
  // `any` picks the overload for arrays, whose keys are numbers written as strings.
  return tupleOf(isAny(type) ? UNRELATED : keyChange(type), valueChange(types, type));
}

/** For `objectKeys`, `objectValues` and `objectEntries`, which take no primitive. */
export function objectListVerdict(
  file: LintedFile,
  call: TSESTree.CallExpression,
  elementChange: (types: TypeInformation, type: TS.Type) => TypeChange,
): Verdict | undefined {
  const { types } = file;
  const object = call.arguments[0]!;
  if (!types) return object.type === 'ObjectExpression' ? resultVerdict(file, call, arrayOf(UNUSABLE)) : NEEDS_TYPES;
  const type = types.typeOf(object);
  return isObjectLike(types, type) ? resultVerdict(file, call, arrayOf(elementChange(types, type))) : undefined;
}
