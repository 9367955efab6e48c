import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import type { TypeInformation } from '../compiler/type-information.js';
import { ts, tsUtils } from '../compiler/typescript.js';
import type { LintedFile } from '../source/linted-file.js';
import { enclosingFunction, isFunction, memberName, someDescendant } from '../source/syntax.js';
import { isCast, type Assertion, type Cast } from './assertions.js';

// What a cast says. These tests only pick the casts that are worth the judge's time.

const has = (type: TS.Type, flags: number): boolean =>
  tsUtils.unionConstituents(type).some((part) => part.flags & flags);
const isAny = (type: TS.Type): boolean => has(type, ts.TypeFlags.Any);

function countIn({ checker }: TypeInformation, type: TS.Type, words: RegExp): number {
  const { NoTruncation, InTypeAlias } = ts.TypeFormatFlags;
  return checker.typeToString(type, undefined, NoTruncation | InTypeAlias).match(words)?.length ?? 0;
}

/** Whether a call in the value takes a type argument from where its result goes, which nothing checks. */
function infersFromResult(file: LintedFile, value: TSESTree.Node): boolean {
  const { checker, tsNode } = file.types!;
  const isUnchecked = (node: TSESTree.Node): boolean => {
    if (node.type !== 'CallExpression' || node.typeArguments) return false;
    const declaration = checker.getResolvedSignature(tsNode(node))?.declaration as TS.SignatureDeclaration | undefined;
    const given = declaration?.parameters
      .slice(0, node.arguments.length)
      .map((one) => one.getText())
      .join();
    const words = new Set(given?.match(/[\w$]+/g));
    const result = new Set(declaration?.type?.getText().match(/[\w$]+/g));
    return (
      declaration?.typeParameters?.some(
        ({ name }) => !words.has(name.text) && (!declaration.type || result.has(name.text)),
      ) ?? false
    );
  };
  return someDescendant(file, value, isUnchecked, (node) => !isFunction(node) && node.type !== 'CallExpression');
}

/** Whether the type that the cast gives is a claim that nothing checks: about an `any`, an enum or a type argument. */
export function claimsUnchecked(file: LintedFile, cast: Assertion, operand: TSESTree.Node): boolean {
  const types = file.types!;
  const [from, to] = [types.typeOf(operand), types.typeOf(cast)];
  // `new Map()` is a `Map<any, any>` that holds nothing.
  const isEmpty = operand.type === 'NewExpression' && operand.arguments.length === 0 && !isAny(from);
  if (!isCast(cast) || isAny(to) || isEmpty) return false;
  // The compiler takes any number for a member of a numeric enum.
  if (has(to, ts.TypeFlags.EnumLike) && has(from, ts.TypeFlags.Number)) return true;
  const isTypingAny = from !== to && (isAny(from) || countIn(types, from, /\bany\b/g) > countIn(types, to, /\bany\b/g));
  return isTypingAny || infersFromResult(file, operand);
}

function addsCaution(types: TypeInformation, from: TS.Type, to: TS.Type, hasDestination: boolean): boolean {
  const { Undefined, Null } = ts.TypeFlags;
  if ([Undefined, Null].some((flag) => has(to, flag) && !has(from, flag))) return true;
  // A destination has its own say about the parts of the value.
  const words = hasDestination ? /^(?:readonly |Readonly)|^\{ readonly /g : /\b(?:[rR]eadonly\w*|undefined|unknown)\b/g;
  return from !== to && countIn(types, to, words) > countIn(types, from, words);
}

/** Whether what is done with the cast can be done with a value of this type. */
function supportsUse({ checker }: TypeInformation, cast: TSESTree.Node, from: TS.Type): boolean | undefined {
  const parent = cast.parent!;
  const type = checker.getApparentType('optional' in parent && parent.optional ? from.getNonNullableType() : from);
  if (parent.type === 'MemberExpression' && parent.object === cast) {
    const name = memberName(parent);
    const hasMember =
      (name !== undefined && type.getProperty(name) !== undefined) || checker.getIndexInfosOfType(type).length > 0;
    return hasMember && !has(type, ts.TypeFlags.Undefined | ts.TypeFlags.Null);
  }
  if (!('callee' in parent) || parent.callee !== cast) return undefined;
  return (parent.type === 'NewExpression' ? type.getConstructSignatures() : type.getCallSignatures()).length > 0;
}

const isUntypedDeclaration = (node: TSESTree.Node): boolean =>
  (node.type === 'VariableDeclarator' && !node.id.typeAnnotation) ||
  (node.type === 'PropertyDefinition' && !node.typeAnnotation);

/** Whether `operand` is likely to do in the place of the cast, and the cast says nothing about it. */
export function mayBeNeedless(file: LintedFile, cast: Assertion, operand: TSESTree.Node = cast.expression): boolean {
  const types = file.types!;
  const { checker, typeOf, tsNode } = types;
  const [from, to] = [typeOf(operand), typeOf(cast)];
  if (has(from, ts.TypeFlags.Never) || (isAny(from) && !isAny(to))) return false;
  if (from === to) return !claimsUnchecked(file, cast, operand);
  const destination = checker.getContextualType(tsNode(cast));
  const fits = destination
    ? checker.isTypeAssignableTo(from, destination)
    : isUntypedDeclaration(cast.parent)
      ? !isAny(to) &&
        checker.isTypeAssignableTo(from, to) &&
        checker.isTypeAssignableTo(to, checker.getBaseTypeOfLiteralType(from))
      : ((isCast(cast) ? supportsUse(types, cast, from) : undefined) ?? checker.isTypeAssignableTo(from, to));
  return fits && !addsCaution(types, from, to, destination !== undefined) && !claimsUnchecked(file, cast, operand);
}

/** Whether one cast is likely to get from the operand of the inner one to the type of the outer one. */
export function mayBeDirect({ types }: LintedFile, outer: Assertion, inner: Assertion): boolean {
  const { checker, typeOf } = types!;
  const [from, to] = [typeOf(inner.expression), typeOf(outer)];
  return (
    isCast(outer) &&
    (checker.isTypeAssignableTo(to, checker.getBaseTypeOfLiteralType(from)) || checker.isTypeAssignableTo(from, to))
  );
}

/** Of the casts that may be needless, those that are so nearly always: the value or its destination has the very type. */
export function repeatsType(file: LintedFile, cast: Cast): boolean {
  const { typeOf } = file.types!;
  const { expression, parent } = cast;
  const target = typeOf(cast);
  const isReturned = parent.type === 'ReturnStatement' || parent.type === 'ArrowFunctionExpression';
  // The initial value of a variable also narrows a union.
  const variable = parent.type === 'VariableDeclarator' && !target.isUnion() ? parent.id.typeAnnotation : undefined;
  const declared = isReturned ? enclosingFunction(cast)?.returnType : variable;
  if (declared && typeOf(declared.typeAnnotation) === target) return true;
  const isRead = /^(?:Identifier|(?:This|Member|Chain|Call)Expression)$/.test(expression.type);
  return isRead && typeOf(expression) === target && !target.isLiteral() && !infersFromResult(file, expression);
}
