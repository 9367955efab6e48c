import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { ts } from '../compiler/typescript.js';
import { changesBehaviour, PROVEN, type Verdict } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { constrainedParts, isAlways, isAny, isGeneric } from './expression-types.js';
import { UNKNOWN_NARROWING, type Narrowing } from './flow/narrowing.js';
import { SAME, UNUSABLE, type TypeChange } from './flow/type-change.js';
import { narrowingVerdict } from './proofs.js';

const DENIED_KEYS = ['constructor', '__proto__'];

/** `keyIn` and `objectHasIn` deny two keys that the built-ins find. */
export function deniedKeyVerdict({ types }: LintedFile, key: TSESTree.Node): Verdict {
  const isOtherKey = (part: TS.Type): boolean =>
    part.isStringLiteral()
      ? !DENIED_KEYS.includes(part.value)
      : isAlways(types!, part, ts.TypeFlags.NumberLike | ts.TypeFlags.ESSymbolLike);
  const isSafe =
    key.type === 'Literal'
      ? !DENIED_KEYS.includes(String(key.value))
      : types && constrainedParts(types, types.typeOf(key)).every(isOtherKey);
  return isSafe ? PROVEN : changesBehaviour('it answers false for `constructor` and `__proto__`');
}

function isRequired(property: TS.Symbol | undefined): boolean {
  return property !== undefined && !(property.flags & ts.SymbolFlags.Optional);
}

/** How `objectHasOwn` and `objectHasIn` narrow their object: to `Object & Record<Key, unknown>`. */
function hasKeyNarrowing({ types }: LintedFile, object: TSESTree.Node, key: TSESTree.Node): Narrowing {
  if (!types) return UNKNOWN_NARROWING;
  const [objectType, keyType] = [types.typeOf(object), types.typeOf(key)];
  if (isAny(objectType)) return { whenTrue: SAME, whenFalse: UNUSABLE };
  if (objectType.isUnion() || isGeneric(objectType) || isGeneric(keyType)) return UNKNOWN_NARROWING;

  const isDeclared = (name: string | undefined): boolean =>
    name !== undefined && objectType.getProperty(name) !== undefined;
  if (!keyType.isStringLiteral()) {
    const keepsIndex = (keyType.flags & ts.TypeFlags.String) !== 0 && objectType.getStringIndexType() !== undefined;
    const whenTrue: TypeChange = { isSubtype: true, keepsMember: (name) => keepsIndex || isDeclared(name) };
    return { whenTrue, whenFalse: UNUSABLE };
  }
  return {
    whenTrue: {
      isSubtype: true,
      keepsMember: isDeclared,
      castsTo: (target) =>
        isRequired(target.getProperty(keyType.value)) && types.checker.isTypeAssignableTo(target, objectType),
    },
    whenFalse: isRequired(objectType.getProperty(keyType.value)) ? UNUSABLE : SAME,
  };
}

export function hasKeyVerdict(file: LintedFile, call: TSESTree.CallExpression): Verdict {
  const [object, key] = call.arguments as [TSESTree.Node, TSESTree.Node];
  return narrowingVerdict(file, call, object, hasKeyNarrowing(file, object, key), key);
}
