import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import type { Range } from '../../basics/ranges.js';
import { ts } from '../../compiler/typescript.js';
import type { LintedFile } from '../../source/linted-file.js';
import { variableOf } from '../../source/scope.js';
import { isFunction, type FunctionNode } from '../../source/syntax.js';
import { constrainedParts, declaredTypeOf, isNullish } from '../expression-types.js';
import { reachOf } from './narrowed-regions.js';
import { referenceOf, usesOf, type Reference } from './references.js';
import { SAME, UNUSABLE, type TypeChange } from './type-change.js';
import { flowsSafely } from './value-flow.js';

/** How the narrowed type of a subject differs from what the old condition gave, for each outcome of the condition. */
export interface Narrowing {
  whenTrue: TypeChange;
  whenFalse: TypeChange;
}

export const UNKNOWN_NARROWING: Narrowing = { whenTrue: UNUSABLE, whenFalse: UNUSABLE };

export function negated({ whenTrue, whenFalse }: Narrowing): Narrowing {
  return { whenTrue: whenFalse, whenFalse: whenTrue };
}

function narrowedReference(subject: TSESTree.Node): Reference | undefined {
  if (subject.type === 'AssignmentExpression') return referenceOf(subject.left);
  return referenceOf(subject.type === 'SequenceExpression' ? subject.expressions.at(-1)! : subject);
}

function isParameterOf(file: LintedFile, { root, keys }: Reference, fn: FunctionNode): boolean {
  const definition = variableOf(file, root)?.defs[0];
  return keys.length === 0 && definition?.type === 'Parameter' && definition.node === fn;
}

const isOverwritten = (use: TSESTree.Node): boolean =>
  use.parent?.type === 'AssignmentExpression' && use.parent.operator === '=' && use.parent.left === use;

/** Whether every later use of `subject`, and every caller, is unharmed if `condition` narrows it in the new way. */
export function narrowsSafely(
  file: LintedFile,
  condition: TSESTree.Node,
  subject: TSESTree.Node,
  narrowing: Narrowing,
): boolean {
  const { whenTrue, whenFalse } = narrowing;
  const reference = narrowedReference(subject);
  if (!reference || (whenTrue === SAME && whenFalse === SAME)) return true;

  const touchesSubject = (range: Range): boolean => usesOf(file, reference, range)?.length !== 0;
  const { regions, returnedFrom } = reachOf(file, condition, touchesSubject);
  if (returnedFrom && isParameterOf(file, reference, returnedFrom)) {
    // A predicate is inferred from the narrowed type of the true branch, so only a bare condition is known to be safe.
    const isBare = condition.parent === returnedFrom || condition.parent?.type === 'ReturnStatement';
    if (whenTrue !== SAME || !isBare) return false;
  }
  return regions.every(({ range, outcomes }) =>
    [...new Set(outcomes)].every((outcome) => {
      const change = outcome ? whenTrue : whenFalse;
      if (change === SAME) return true;
      const uses = usesOf(file, reference, range)?.filter((use) => !isOverwritten(use));
      return uses !== undefined && flowsSafely(file, ...uses.map((node) => ({ node, change })));
    }),
  );
}

function isUnionOfObjects({ types }: LintedFile, type: TS.Type | undefined): boolean {
  return !types || !type || constrainedParts(types, type).filter((part) => !isNullish(part)).length > 1;
}

function mayBeUnion(file: LintedFile, node: TSESTree.Node): boolean {
  if (!file.types || isUnionOfObjects(file, file.types.typeOf(node))) return true;
  // The compiler looks for discriminants in the declared type as well as in the narrowed one.
  const declared = declaredTypeOf(file, node);
  return declared !== undefined && isUnionOfObjects(file, declared);
}

function isDestructuredFromUnion(file: LintedFile, name: TSESTree.Node): boolean {
  const holder = name.parent!;
  const pattern = holder.type === 'Property' ? holder.parent : holder;
  if (pattern.type === 'ObjectPattern' || pattern.type === 'ArrayPattern') {
    const source = pattern.parent.type === 'VariableDeclarator' ? pattern.parent.init : undefined;
    const isAnnotated = pattern.typeAnnotation !== undefined;
    return isUnionOfObjects(file, file.types?.typeOf(source && !isAnnotated ? source : pattern));
  }
  if (!isFunction(holder) || holder.type === 'FunctionDeclaration' || holder.params.length < 2) return false;
  if ((name as TSESTree.Identifier).typeAnnotation) return false;
  if (!file.types) return true;
  // The parameters of a callback typed `(...args: [A, B] | [C, D]) => …` narrow each other.
  const { checker, tsNode } = file.types;
  const rest = checker
    .getContextualType(tsNode(holder) as TS.Expression)
    ?.getNonNullableType()
    .getCallSignatures()[0]?.parameters[0];
  const declaration = rest?.valueDeclaration;
  return (
    !!declaration &&
    ts.isParameter(declaration) &&
    !!declaration.dotDotDotToken &&
    checker.getTypeOfSymbol(rest).isUnion()
  );
}

/**
 * A comparison also narrows the union that its subject was read from, and a type guard does not.
 * Whether nothing depends on that.
 */
export function discriminatesNothing(file: LintedFile, condition: TSESTree.Node, subject: TSESTree.Node): boolean {
  let read = subject;
  while (read.type === 'ChainExpression' || read.type === 'TSNonNullExpression') read = read.expression;
  if (read.type === 'Identifier') {
    const definition = variableOf(file, read)?.defs[0];
    if (!definition) return true;
    if (isDestructuredFromUnion(file, definition.name)) return false;
    const { node } = definition;
    const init =
      node.type === 'VariableDeclarator' && node.id === definition.name && !node.id.typeAnnotation ? node.init : null;
    read = init?.type === 'ChainExpression' ? init.expression : (init ?? read);
  }
  if (read.type !== 'MemberExpression' || !mayBeUnion(file, read.object)) return true;
  return narrowsSafely(file, condition, read.object, UNKNOWN_NARROWING);
}
