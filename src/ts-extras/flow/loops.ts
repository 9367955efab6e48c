// The compiler finds a reference's type in a loop by going round once with the type that enters it. A generic call
// that it meets on the way is resolved with that first type for good, or closes a cycle of inference.
// It goes round only if the type that enters is narrower than the declared one.
import type { TSESTree } from '@typescript-eslint/utils';
import { contains, type Range } from '../../basics/ranges.js';
import type { LintedFile } from '../../source/linted-file.js';
import { variableOf } from '../../source/scope.js';
import { descendants, isFunction, isLoop, isWriteTarget } from '../../source/syntax.js';
import { declaredTypeOf, haveSameMembers, isAny, unionParts } from '../expression-types.js';
import { nameOf, referenceOf, usesOf, type Reference } from './references.js';

const MOST_READS = 200;

interface Loops {
  /** The innermost loop, without what runs before it starts. */
  inner: Range;
  outer: Range;
  functionStart: number;
}

function repeatedPart(loop: TSESTree.Node): Range {
  const once = loop.type === 'ForStatement' ? loop.init : undefined;
  return [once?.range[1] ?? loop.range[0], loop.range[1]];
}

function loopsAround(node: TSESTree.Node): Loops | undefined {
  let inner: Range | undefined;
  let outer: Range | undefined;
  let above = node.parent;
  for (; above && !isFunction(above); above = above.parent) {
    if (!isLoop(above) || !contains(repeatedPart(above), node.range)) continue;
    outer = repeatedPart(above);
    inner ??= outer;
  }
  return inner && { inner, outer: outer!, functionStart: above?.range[0] ?? 0 };
}

function declaratorOf(file: LintedFile, root: TSESTree.Node): TSESTree.VariableDeclarator | undefined {
  const node = variableOf(file, root)?.defs[0]?.node;
  return node?.type === 'VariableDeclarator' ? node : undefined;
}

function initialValueOf({ init, parent: { parent: loop } }: TSESTree.VariableDeclarator): TSESTree.Node | undefined {
  return init ?? (loop.type === 'ForOfStatement' || loop.type === 'ForInStatement' ? loop.right : undefined);
}

/** Whether a variable's declaration leaves it as wide as its declared type. */
function startsAsDeclared(file: LintedFile, root: TSESTree.Node): boolean {
  const name = variableOf(file, root)?.defs[0]?.name;
  if (name?.parent.type === 'AssignmentPattern') return false;
  const declarator = declaratorOf(file, root);
  if (!declarator || !name) return true;
  if (!declarator.init) return Boolean(declarator.id.typeAnnotation ?? initialValueOf(declarator));
  const declared = declaredTypeOf(file, name);
  if (!declared) return false;
  if (declarator.id !== name) return !declarator.id.typeAnnotation;
  const initial = file.types!.typeOf(declarator.init);
  // Without an annotation, `undefined`, `null` and `[]` give a variable that takes its type from what is assigned.
  if (!declarator.id.typeAnnotation && isAny(declared.getNumberIndexType() ?? declared)) return initial === declared;
  return !declared.isUnion() || isAny(initial) || haveSameMembers(declared.types, unionParts(initial));
}

function entersAsDeclared(file: LintedFile, { inner, functionStart }: Loops, reference: Reference): boolean {
  const { root, keys } = reference;
  const name = variableOf(file, root)?.defs[0]?.name;
  // A constant stays narrowed inside the functions that see it, and a member does not.
  const earlier = usesOf(file, reference, [keys.length > 0 ? functionStart : 0, inner[0]]);
  return earlier?.every((use) => use === name) === true && (keys.length > 0 || startsAsDeclared(file, root));
}

function isSetInEachRound(file: LintedFile, { inner }: Loops, { root }: Reference): boolean {
  const declarator = declaratorOf(file, root);
  return !!declarator && contains(inner, declarator.range) && initialValueOf(declarator) !== undefined;
}

function isWrittenIn(file: LintedFile, { outer }: Loops, reference: Reference): boolean {
  return usesOf(file, reference, outer)?.some(isWriteTarget) ?? true;
}

/** Whether the loop may give the reference, or an object that it is read from, a type that it did not enter with. */
function widensIn(file: LintedFile, loops: Loops, reference: Reference): boolean {
  if (isSetInEachRound(file, loops, reference)) return false;
  const { root, keys } = reference;
  let isReplaced = false;
  for (let length = 0; length <= keys.length; length++) {
    const part = { root, keys: keys.slice(0, length) };
    isReplaced ||= isWrittenIn(file, loops, part);
    if (isReplaced && !entersAsDeclared(file, loops, part)) return true;
  }
  return false;
}

function entersNarrowed(file: LintedFile, loops: Loops, node: TSESTree.Node, reference: Reference): boolean {
  if (isSetInEachRound(file, loops, reference) || entersAsDeclared(file, loops, reference)) return false;
  const declared = declaredTypeOf(file, node);
  return widensIn(file, loops, reference) || !declared || declared !== file.types!.typeOf(node);
}

function isRead(file: LintedFile, node: TSESTree.Node): boolean {
  return node.type === 'MemberExpression' || variableOf(file, node) !== undefined;
}

type ReadTest = (node: TSESTree.Node, reference: Reference, isIndirect: boolean) => boolean;

/** Tests all that the operands read, directly or through variables of the loop whose types are inferred. */
function someRead(file: LintedFile, { outer }: Loops, operands: readonly TSESTree.Node[], test: ReadTest): boolean {
  const sources = new Set(operands);
  let reads = 0;
  for (const source of sources) {
    for (const node of descendants(file, source)) {
      if (!isRead(file, node)) continue;
      if (++reads > MOST_READS) return true;
      const reference = referenceOf(node);
      if (reference && test(node, reference, !operands.includes(source))) return true;
      const declarator = declaratorOf(file, node);
      const value = declarator && !declarator.id.typeAnnotation && initialValueOf(declarator);
      if (value && contains(outer, declarator.range)) sources.add(value);
    }
  }
  return false;
}

/** For a generic type guard, which the compiler resolves when it follows one of the operands round the loop. */
export function guardResolvesInLoop(file: LintedFile, operands: readonly TSESTree.Node[]): boolean {
  const loops = loopsAround(operands[0]!);
  if (!loops) return true;
  const references = operands.flatMap((operand) => referenceOf(operand) ?? []);
  if (references.length === 0) return true;
  if (references.some((reference) => widensIn(file, loops, reference))) return false;
  const roots = references.map(({ root }) => nameOf(root));
  return !someRead(
    file,
    loops,
    operands,
    (node, reference, isIndirect) =>
      isIndirect && roots.includes(nameOf(reference.root)) && entersNarrowed(file, loops, node, reference),
  );
}

/** For a generic assertion, which the compiler resolves when it follows any reference round the loop. */
export function assertionResolvesInLoop(file: LintedFile, subject: TSESTree.Node): boolean {
  const loops = loopsAround(subject);
  return (
    !loops ||
    !someRead(file, loops, [subject], (node, reference, isIndirect) =>
      isIndirect ? entersNarrowed(file, loops, node, reference) : widensIn(file, loops, reference),
    )
  );
}

/** A variable that a plain call initialises gets its type without a look at the arguments. From a helper it does not. */
export function resultResolvesInLoop(file: LintedFile, call: TSESTree.CallExpression): boolean {
  const { parent } = call;
  const loops = parent.type === 'VariableDeclarator' && !parent.id.typeAnnotation ? loopsAround(call) : undefined;
  if (!loops) return true;
  const [signature, overload] = file.types?.typeOf(call.callee).getCallSignatures() ?? [];
  if (overload ?? signature?.typeParameters) return true;
  return !someRead(file, loops, call.arguments, (node, reference) => entersNarrowed(file, loops, node, reference));
}
