import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import type { TypeInformation } from '../compiler/type-information.js';
import { ts, tsUtils } from '../compiler/typescript.js';
import { needsCompiler, type Verdict } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import type { MethodCall } from '../source/syntax.js';
import { isAny, isAnyOrUnknown, isGeneric, isNullish, unionParts } from './expression-types.js';
import { UNKNOWN_NARROWING, type Narrowing } from './flow/narrowing.js';
import { SAME, UNRELATED, UNUSABLE } from './flow/type-change.js';
import { narrowingVerdict } from './proofs.js';

/** The type that a plain type parameter infers from an argument: a literal widens, a declared literal type does not. */
function inferredType(types: TypeInformation, argument: TSESTree.Node): TS.Type {
  const { checker } = types;
  const type = types.typeOf(argument);
  if (!type.isLiteral() && !(type.flags & ts.TypeFlags.BooleanLiteral)) return type;
  const symbol = checker.getSymbolAtLocation(types.tsNode(argument));
  const declared = symbol && checker.getTypeOfSymbol(symbol);
  const isWritten = /^(?:Literal|TemplateLiteral|UnaryExpression)$/.test(argument.type);
  const isFresh = declared !== undefined && tsUtils.isFreshableType(declared) && declared.freshType === declared;
  return isWritten || isFresh ? checker.getBaseTypeOfLiteralType(type) : type;
}

function membershipNarrowing(types: TypeInformation, item: TS.Type, element: TS.Type): Narrowing {
  if (isAny(item)) return { whenTrue: isAny(element) ? SAME : UNRELATED, whenFalse: UNUSABLE };
  const isExact = !isGeneric(item) && !isAnyOrUnknown(item) && !isAny(element) && !unionParts(item).some(isNullish);
  // "Not in the list" does not mean "not of the list's type", but that is what the guard tells the compiler.
  return isExact && types.checker.isTypeAssignableTo(item, element)
    ? { whenTrue: SAME, whenFalse: UNUSABLE }
    : UNKNOWN_NARROWING;
}

/** For `arrayIncludes` and `setHas`, which cannot take an item whose type is narrower than the elements'. */
export function membershipVerdict(
  file: LintedFile,
  call: MethodCall,
  elements: readonly TS.Type[],
): Verdict | undefined {
  const types = file.types!;
  const item = call.arguments[0]!;
  const itemType = inferredType(types, item);
  if (!elements.every((element) => types.checker.isTypeAssignableTo(element, itemType))) return undefined;
  if (new Set(elements).size > 1) return needsCompiler('the members of the union hold different types');
  if (/^(?:Object|Array|(?:Arrow)?Function)Expression$/.test(item.type))
    return needsCompiler('the item takes its type from the collection');
  const narrowing = membershipNarrowing(types, types.typeOf(item), elements[0]!);
  return narrowingVerdict(file, call, item, narrowing, call.callee.object);
}
