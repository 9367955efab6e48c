import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import type { LintedFile } from '../../source/linted-file.js';
import { variableOf } from '../../source/scope.js';
import { descendants } from '../../source/syntax.js';
import { ELEMENT, UNKNOWN_KEY, ValuePath } from './value-path.js';
import {
  functionNamedBy,
  heldBy,
  isCall,
  isTypeChecked,
  parametersOf,
  returnedBy,
  type Call,
} from './written-context.js';
import { dottedName, keyName } from './written-names.js';

/** Undefined where syntax cannot tell. */
type Answer = boolean | undefined;

const TAKES_ANYTHING = /^(?:JSON\.stringify|console\.\w+)$/;
const TAKES_LIST = /^(?:Set|Array\.from)$/;
const LIST_TYPE = /^(?:(?:Readonly)?(?:Array|Set)|Iterable|ArrayLike)$/;
const PLAIN_GENERIC = /^(?:Record|Readonly|Partial|Required|NonNullable|Promise)$/;
/** Only the compiler can read these. */
const COMPUTED_TYPE = /^TS(?:TypeQuery|TypeParameter|(?:Conditional|Import|IndexedAccess|Mapped|This)Type)$/;

const isListType = (node: TSESTree.Node): boolean =>
  node.type === 'TSArrayType' || (node.type === 'TSTypeReference' && LIST_TYPE.test(dottedName(node.typeName)));

/** Whether a type has a tuple in it, other than in the properties and lists that are not on the way to the array. */
export function declaresTuple(file: LintedFile, annotation: TSESTree.Node, path: ValuePath): Answer {
  const mayLeadThere = (node: TSESTree.Node): boolean =>
    'computed' in node && 'key' in node ? path.mayPass(keyName(node)) : !isListType(node) || path.mayPass('0');
  let answer: Answer = false;
  const types = new Set([annotation]);
  for (const type of types) {
    for (const node of descendants(file, type, mayLeadThere)) {
      if (node.type === 'TSTupleType') return true;
      if (COMPUTED_TYPE.test(node.type)) answer = undefined;
      if (node.type !== 'TSTypeReference' && node.type !== 'TSInterfaceHeritage') continue;
      const name = 'typeName' in node ? node.typeName : node.expression;
      const definitions = variableOf(file, name)?.defs;
      for (const definition of definitions ?? []) if (definition.type === 'Type') types.add(definition.node);
      if (
        definitions
          ? definitions.some(({ type }) => type !== 'Type')
          : !isListType(node) && !PLAIN_GENERIC.test(dottedName(name))
      )
        answer = undefined;
    }
  }
  return answer;
}

function targetIsTuple(file: LintedFile, target: TSESTree.Node, path: ValuePath): Answer {
  const declared = target.type === 'AssignmentPattern' ? target.left : target;
  const annotation = 'typeAnnotation' in declared ? declared.typeAnnotation : undefined;
  return annotation ? declaresTuple(file, annotation, path) : false;
}

function assigneeIsTuple(file: LintedFile, assignee: TSESTree.Node, path: ValuePath): Answer {
  const name = variableOf(file, assignee)?.defs[0]?.name;
  return name?.type === 'Identifier' && name.typeAnnotation ? targetIsTuple(file, name, path) : undefined;
}

function argumentIsTuple(file: LintedFile, call: Call, argument: TSESTree.Node, path: ValuePath): Answer {
  if (call.callee === argument) return false;
  const called = functionNamedBy(file, call.callee);
  const index = call.arguments.findIndex((other) => other === argument || other.type === 'SpreadElement');
  const parameter = called && call.arguments[index] === argument ? parametersOf(called)[index] : undefined;
  if (parameter && parameter.type !== 'RestElement' && argument.type !== 'SpreadElement')
    return targetIsTuple(file, parameter, path);
  const name = dottedName(call.callee);
  const takesAnyArray = TAKES_ANYTHING.test(name) || (TAKES_LIST.test(name) && !path.rest);
  return takesAnyArray && !variableOf(file, call.callee) ? false : undefined;
}

type Assertion = TSESTree.TSAsExpression | TSESTree.TSSatisfiesExpression | TSESTree.TSTypeAssertion;

const isConst = (type: TSESTree.Node): boolean =>
  type.type === 'TSTypeReference' && dottedName(type.typeName) === 'const';

/** With a type, and so not `as const`. */
export const isAssertion = (node: TSESTree.Node): node is Assertion =>
  /^TS(?:(?:As|Satisfies)Expression|TypeAssertion)$/.test(node.type) && !isConst((node as Assertion).typeAnnotation);

/** What the place that an outermost expression stands in expects of it. */
function placeIsTuple(file: LintedFile, node: TSESTree.Node, path: ValuePath): Answer {
  const parent = node.parent!;
  if (isCall(parent)) return argumentIsTuple(file, parent, node, path);
  if (parent.type === 'VariableDeclarator') return targetIsTuple(file, parent.id, path);
  if (parent.type === 'AssignmentExpression') return assigneeIsTuple(file, parent.left, path);
  // A default can also get its type from the pattern or the callback around it.
  const isDefault = parent.type === 'AssignmentPattern';
  if (isDefault && !parent.left.typeAnnotation && parent.parent.type !== 'FunctionDeclaration') return undefined;
  return /^(?:JSX|Yield)/.test(parent.type) ? undefined : targetIsTuple(file, parent, path);
}

/** Climbs from the array to whatever says which type is expected of it. */
function isWrittenAsTuple(file: LintedFile, array: TSESTree.ArrayExpression): Answer {
  if (isUnderConstAssertion(array)) return true;
  let path = new ValuePath();
  let answer: Answer = false;
  const settle = (last: Answer): Answer => (last === false ? answer : last);
  let node = array as TSESTree.Node;
  for (;;) {
    const returner = returnedBy(node);
    if (returner?.returnType) return settle(declaresTuple(file, returner.returnType, path));
    const isFrozen = isCall(node.parent!) && dottedName(node.parent.callee) === 'Object.freeze';
    const outer = isFrozen ? node.parent : (returner ?? heldBy(node));
    if (!outer) return settle(placeIsTuple(file, node, path));
    if (outer.type === 'Property' && outer.kind === 'get') return undefined;
    if (outer.type === 'Property') path = path.inside(keyName(outer) ?? UNKNOWN_KEY);
    else if (outer.type === 'ArrayExpression' && node.type !== 'SpreadElement') path = path.inside(ELEMENT);
    // A fallback is expected to be like what it stands in for.
    if (outer.type === 'LogicalExpression' && outer.right === node && outer.operator !== '&&') answer = undefined;
    if (isAssertion(outer)) {
      answer = settle(declaresTuple(file, outer.typeAnnotation, path));
      if (answer || outer.type !== 'TSSatisfiesExpression') return answer;
    }
    node = outer;
  }
}

/** Whether an array literal has a tuple type. Undefined where that takes type information and there is none. */
export function isTypedAsTuple(file: LintedFile, array: TSESTree.ArrayExpression): Answer {
  if (file.types) return isUnderConstAssertion(array) || file.types.checker.isTupleType(file.types.typeOf(array));
  return isWrittenAsTuple(file, array) ?? (isTypeChecked(file) || file.typesWithheld ? undefined : false);
}

/** Whether `as const` makes the array a tuple, on itself or on the literals around it. */
export function isUnderConstAssertion(array: TSESTree.ArrayExpression): boolean {
  let node = heldBy(array);
  while (node && !('typeAnnotation' in node)) node = heldBy(node);
  return node !== undefined && isConst((node as Assertion).typeAnnotation);
}

/** Whether the type that is expected of the array may tell its positions apart, so that no other order compiles. */
export function hasTypedPositions(file: LintedFile, array: TSESTree.ArrayExpression): boolean {
  if (!file.types) {
    if (isUnderConstAssertion(array)) return false;
    const literals = array.elements.filter((element) => element?.type === 'Literal');
    const kinds = new Set(literals.map(({ value }) => typeof value));
    const written = isWrittenAsTuple(file, array);
    // With types withheld, the first pass may have seen a tuple of literal types.
    if (file.typesWithheld || (kinds.size > 1 && isTypeChecked(file))) return written !== false;
    return written === true && literals.length < array.elements.length;
  }
  const { checker, tsNode } = file.types;
  const expected = checker.getContextualType(tsNode(array));
  return (expected?.isUnion() ? expected.types : [expected]).some(
    (type) =>
      type &&
      checker.isTupleType(type) &&
      type !== file.types!.typeOf(array) &&
      new Set(checker.getTypeArguments(type as TS.TypeReference)).size > 1,
  );
}
