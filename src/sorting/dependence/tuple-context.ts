import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { groupBy } from '../../basics/group-by.js';
import { memoize } from '../../basics/memoize.js';
import type { LintedFile } from '../../source/linted-file.js';
import { variableOf } from '../../source/scope.js';
import { ELEMENT, RESULT, UNKNOWN_KEY, ValuePath } from './value-path.js';
import { functionNamedBy, isTypeChecked, parameterFor, passedOnBy, returnedBy } from './written-context.js';
import { dottedName, keyName } from './written-names.js';

/** Undefined where syntax cannot tell. */
type Answer = boolean | undefined;

/** How many aliases and nested types are followed for one array. */
const MOST_TYPES = 10_000;
const TAKES_ANYTHING = /^(?:JSON\.stringify|console\.\w+)$/;
const TAKES_LIST = /^(?:Set|Array\.from)$/;
const LIST_TYPE = /^(?:(?:Readonly)?(?:Array|Set)|Iterable|ArrayLike)$/;
const SAME_SHAPE_TYPE = /^(?:Readonly|Partial|Required|NonNullable|Promise)$/;

type TypeAt = [type: TSESTree.Node, path: ValuePath];

const nameOfMember = (member: TSESTree.TypeElement): string | undefined =>
  'key' in member ? keyName(member) : undefined;
const membersByName = memoize((members: readonly TSESTree.TypeElement[]) => groupBy(members, nameOfMember));

function memberTypes(members: readonly TSESTree.TypeElement[], path: ValuePath): TypeAt[] {
  return path
    .candidatesIn(membersByName(members))
    .filter((member) => path.mayStartWith(nameOfMember(member)))
    .map((member) => [
      'typeAnnotation' in member && member.typeAnnotation ? member.typeAnnotation : member,
      path.rest!,
    ]);
}

function referencedTypes(file: LintedFile, type: TSESTree.TSTypeReference, path: ValuePath): TypeAt[] | undefined {
  if (type.typeName.type !== 'Identifier') return undefined;
  const definitions = variableOf(file, type.typeName)?.defs;
  if (definitions) return definitions.map(({ node }) => [node, path]);
  const { name } = type.typeName;
  const last = type.typeArguments?.params.at(-1);
  if (last && SAME_SHAPE_TYPE.test(name)) return [[last, path]];
  if (last && (LIST_TYPE.test(name) || name === 'Record')) return path.rest ? [[last, path.rest]] : [];
  return undefined;
}

/** The types that decide the matter in place of this one. Undefined for a type that only the compiler can read. */
function typesBehind(file: LintedFile, [type, path]: TypeAt): TypeAt[] | undefined {
  switch (type.type) {
    case 'TSTypeAnnotation':
    case 'TSTypeAliasDeclaration':
    case 'TSTypeOperator':
      return type.typeAnnotation && [[type.typeAnnotation, path]];
    case 'TSNamedTupleMember':
      return [[type.elementType, path]];
    case 'TSUnionType':
    case 'TSIntersectionType':
      return type.types.map((part) => [part, path]);
    case 'TSArrayType':
      return path.rest ? [[type.elementType, path.rest]] : [];
    case 'TSTupleType':
      return type.elementTypes.map((element) => [element, path.rest!]);
    case 'TSFunctionType':
      return path.step === RESULT && type.returnType ? [[type.returnType, path.rest!]] : [];
    case 'TSTypeLiteral':
      return path.rest && memberTypes(type.members, path);
    case 'TSInterfaceDeclaration': {
      const own = path.rest && memberTypes(type.body.body, path);
      return own?.length === 0 && type.extends.length > 0 ? undefined : own;
    }
    case 'TSTypeReference':
      return referencedTypes(file, type, path);
    default:
      return type.type === 'TSLiteralType' || type.type.endsWith('Keyword') ? [] : undefined;
  }
}

export function declaresTuple(file: LintedFile, annotation: TSESTree.Node, path: ValuePath): Answer {
  let answer: Answer = false;
  const pending: TypeAt[] = [[annotation, path]];
  for (let count = 0, next = pending.pop(); next; next = pending.pop()) {
    if (next[0].type === 'TSTupleType' && !next[1].rest) return true;
    if (++count > MOST_TYPES) return undefined;
    const behind = typesBehind(file, next);
    if (!behind) answer = undefined;
    for (const type of behind ?? []) pending.push(type);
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

function argumentIsTuple(
  file: LintedFile,
  call: TSESTree.CallExpression | TSESTree.NewExpression,
  argument: TSESTree.Node,
  path: ValuePath,
): Answer {
  if (call.callee === argument) return false;
  const called = functionNamedBy(file, call.callee);
  const parameter = called && parameterFor(called, call, argument);
  if (parameter) return targetIsTuple(file, parameter, path);
  const name = dottedName(call.callee);
  const takesAnyArray = TAKES_ANYTHING.test(name) || (TAKES_LIST.test(name) && !path.rest);
  return takesAnyArray && !variableOf(file, call.callee) ? false : undefined;
}

export const isConstAssertion = (type: TSESTree.TypeNode): boolean =>
  type.type === 'TSTypeReference' && type.typeName.type === 'Identifier' && type.typeName.name === 'const';

/** Climbs from the array to whatever says which type is expected of it. */
function isWrittenAsTuple(file: LintedFile, array: TSESTree.ArrayExpression): Answer {
  let path = new ValuePath();
  let holdsOnlyLiterals = true;
  let answer: Answer = false;
  const settle = (last: Answer): Answer => (last === false ? answer : last);
  for (let node: TSESTree.Node = array; ;) {
    const parent: TSESTree.Node = node.parent!;
    let next: TSESTree.Node | undefined = parent;
    switch (parent.type) {
      case 'ArrayExpression':
        if (node.type !== 'SpreadElement') path = path.inside(ELEMENT);
        break;
      case 'LogicalExpression':
        // A fallback is expected to be like what it stands in for.
        if (parent.right === node && parent.operator !== '&&') answer = undefined;
        break;
      case 'Property':
        if (parent.kind === 'get') return undefined;
        path = path.inside(keyName(parent) ?? UNKNOWN_KEY);
        break;
      case 'ObjectExpression':
      case 'SpreadElement':
        break;
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSTypeAssertion': {
        const { typeAnnotation } = parent;
        answer = settle(
          isConstAssertion(typeAnnotation) ? holdsOnlyLiterals : declaresTuple(file, typeAnnotation, path),
        );
        if (answer || (parent.type !== 'TSSatisfiesExpression' && !isConstAssertion(typeAnnotation))) return answer;
        break;
      }
      case 'VariableDeclarator':
        return settle(targetIsTuple(file, parent.id, path));
      case 'AssignmentPattern':
        // A default can also get its type from the pattern or the callback around it.
        if (!parent.left.typeAnnotation && parent.parent.type !== 'FunctionDeclaration') return undefined;
        return settle(targetIsTuple(file, parent, path));
      case 'AccessorProperty':
      case 'PropertyDefinition':
        return settle(targetIsTuple(file, parent, path));
      case 'AssignmentExpression':
        return settle(assigneeIsTuple(file, parent.left, path));
      case 'CallExpression':
      case 'NewExpression':
        if (dottedName(parent.callee) === 'Object.freeze') break;
        return settle(argumentIsTuple(file, parent, node, path));
      case 'JSXExpressionContainer':
      case 'JSXSpreadAttribute':
      case 'YieldExpression':
        return undefined;
      default: {
        const returner = returnedBy(node);
        if (returner?.returnType) return settle(declaresTuple(file, returner.returnType, path));
        if (returner) [path, holdsOnlyLiterals] = [path.inside(RESULT), false];
        next = returner ?? passedOnBy(node);
      }
    }
    if (!next) return answer;
    node = next;
  }
}

/** Whether an array literal has a tuple type. Undefined where that takes type information and there is none. */
export function isTypedAsTuple(file: LintedFile, array: TSESTree.ArrayExpression): Answer {
  const written = isWrittenAsTuple(file, array);
  if (!file.types) return written ?? (isTypeChecked(file) || file.typesWithheld ? undefined : false);
  return written === true || file.types.checker.isTupleType(file.types.typeOf(array));
}

/** Whether `as const` makes the array a tuple, on itself or on the literals around it. */
export function isUnderConstAssertion(array: TSESTree.ArrayExpression): boolean {
  let node: TSESTree.Node = array.parent;
  while (/^(?:Property|(?:Array|Object)Expression)$/.test(node.type)) node = node.parent!;
  return (node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion') && isConstAssertion(node.typeAnnotation);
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
