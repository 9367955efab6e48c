import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import type { TypeInformation } from '../compiler/type-information.js';
import { ts } from '../compiler/typescript.js';
import type { LintedFile } from '../source/linted-file.js';
import { enclosingFunction, isCalled, isWriteTarget, mayShortCircuit } from '../source/syntax.js';
import {
  hasStrictNullChecks,
  haveSameMembers,
  isAnyOrUnknown,
  isGeneric,
  isUndefined,
  unionParts,
  type ArrayType,
} from './expression-types.js';
import { referenceOf, usesOf } from './flow/references.js';
import { SAME, UNRELATED, type TypeChange } from './flow/type-change.js';

/** Whether `array[…]` is only read, so that a call can stand in its place. */
export function isPlainIndexRead(node: TSESTree.MemberExpression): boolean {
  return !isWriteTarget(node) && !isCalled(node) && !mayShortCircuit(node);
}

/** Whether a `const` type parameter would find an array literal in this argument. */
export function mayBeArrayLiteral(node: TSESTree.Node): boolean {
  const pending = [node];
  for (const part of pending) {
    if (part.type === 'ConditionalExpression') pending.push(part.consequent, part.alternate);
    else if (part.type === 'LogicalExpression') pending.push(part.left, part.right);
    else if (part.type === 'SequenceExpression') pending.push(part.expressions.at(-1)!);
    else if (part.type === 'TSNonNullExpression' || part.type === 'TSSatisfiesExpression')
      pending.push(part.expression);
  }
  return pending.some(({ type }) => type === 'ArrayExpression');
}

/** The type at position 0 of a tuple that is never empty. */
export function requiredFirstElement({ checker }: TypeInformation, { type }: ArrayType): TS.Type | undefined {
  const first = checker.isTupleType(type) ? type.getProperty('0') : undefined;
  return first && !(first.flags & ts.SymbolFlags.Optional) ? checker.getTypeOfSymbol(first) : undefined;
}

const definedParts = (type: TS.Type): TS.Type[] => unionParts(type).filter((part) => !isUndefined(part));

/** How `Array[number] | undefined` differs from the type of this read. */
export function elementOrUndefined(
  types: TypeInformation,
  read: TSESTree.MemberExpression,
  array: ArrayType,
): TypeChange {
  // The helpers read an array literal as a constant tuple.
  if (mayBeArrayLiteral(read.object)) return UNRELATED;
  const type = types.typeOf(read);
  const { checker } = types;
  if (!array.isPlain || !haveSameMembers(definedParts(type), array.elements.flatMap(definedParts))) return UNRELATED;
  if (isAnyOrUnknown(type) || unionParts(type).some(isUndefined) || !hasStrictNullChecks(types)) return SAME;
  return {
    addsUndefined: true,
    fits: (target) => !isGeneric(target) && checker.isTypeAssignableTo(checker.getUndefinedType(), target),
  };
}

/** Whether a statement may narrow by this expression or by something read from it. */
function mayNarrow(use: TSESTree.Node): boolean {
  let node = use;
  while (/^(?:Member|Chain|TSNonNull)Expression$/.test(node.parent!.type)) node = node.parent!;
  const parent = node.parent!;
  if (parent.type === 'CallExpression')
    return !/^(?:ReturnStatement|TemplateLiteral|Property)$/.test(parent.parent.type);
  return (
    isWriteTarget(node) ||
    !/^(?:ReturnStatement|TemplateLiteral|Property|ArrayExpression|ArrowFunctionExpression)$/.test(parent.type)
  );
}

/**
 * `array[0]` is a reference that the compiler narrows, and a call is not. Whether no other read relies on that.
 * All reads get the same answer, so that fixing one never makes the next fixable.
 */
export function standsAlone(file: LintedFile, read: TSESTree.MemberExpression): boolean {
  const reference = referenceOf(read);
  if (!reference) return true;
  const others = usesOf(file, reference, (enclosingFunction(read) ?? file.sourceCode.ast).range);
  if (!others) return false;
  const isHarmless = (use: TSESTree.Node): boolean => !mayNarrow(use) || isArgumentOfPlainCall(file, use);
  return others.length === 0 || [read, ...others].every(isHarmless);
}

function isArgumentOfPlainCall({ types }: LintedFile, use: TSESTree.Node): boolean {
  const call = use.parent!;
  if (!types || call.type !== 'CallExpression' || call.callee === use) return false;
  const signatures = types.typeOf(call.callee).getCallSignatures();
  return !signatures.some((signature) => types.checker.getTypePredicateOfSignature(signature));
}
