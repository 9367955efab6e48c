import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import { ts } from '../../compiler/typescript.js';
import { heritageOf, writtenTypeOf } from '../declarations.js';
import { patternsOn } from '../declaring/declared-patterns.js';
import { step } from '../limits.js';
import { perProject } from '../project.js';
import { variableAt, withoutParentheses } from '../symbols.js';
import { castTypeOf, textOf, typeParameterAt, valuesOf } from '../syntax.js';
import { bearsPattern, type Search } from './bearing-names.js';
import { asMember, mentionsBy } from './name-entries.js';
import { checksOnField, isCheckedDefault, isGivenSchema } from './schema-holders.js';

type Nodes = readonly (TS.Node | undefined)[];

const anyMentions = (search: Search, nodes: Nodes = []): boolean =>
  nodes.some((node) => node && mentionsPattern(search, node));

const hasBearingName = (search: Search, name: TS.Node | undefined): boolean =>
  search.names.has(asMember(textOf(name) ?? ''));

const isField = ({ project }: Search, name: string | undefined): boolean =>
  name !== undefined && checksOnField(project, name).length > 0;

function classMentions(search: Search, node: TS.Node): boolean {
  const owner = ts.findAncestor(node, ts.isClassLike);
  return owner !== undefined && anyMentions(search, [...heritageOf(owner), ...(owner.typeParameters ?? [])]);
}

/** Whether a variable or a parameter has a pattern for another reason than its own first value. */
function isDeclaredNear(
  search: Search,
  declaration: TS.VariableDeclaration | TS.ParameterDeclaration | TS.BindingElement,
): boolean {
  if (ts.isBindingElement(declaration)) {
    const name = declaration.propertyName ?? declaration.name;
    const mayBeExport = bearsPattern(search, textOf(name) ?? '', name);
    return mayBeExport || hasBearingName(search, name) || mentionsPattern(search, declaration.parent.parent);
  }
  if (patternsOn(search, declaration).length > 0) return true;
  const isProperty = ts.isParameterPropertyDeclaration(declaration, declaration.parent);
  if (isProperty && (hasBearingName(search, declaration.name) || classMentions(search, declaration))) return true;
  const type = writtenTypeOf(declaration);
  if (type) return mentionsPattern(search, type);
  if (ts.isParameter(declaration)) return step(() => isNearPattern(search, declaration));
  const loop = declaration.parent.parent;
  return ts.isForOfStatement(loop) && mentionsPattern(search, loop.expression);
}

function findMention(search: Search, node: TS.Node): boolean {
  if (ts.isMemberName(node) || ts.isStringLiteralLike(node)) {
    const { parent } = node;
    const isTypeName = ts.isTypeReferenceNode(parent) && !(node.flags & ts.NodeFlags.JSDoc);
    const parameter = isTypeName ? typeParameterAt(node, node.text) : undefined;
    if (parameter) return mentionsPattern(search, parameter);
    if (mentionsBy(node).some((name) => bearsPattern(search, name, node))) return true;
    if (isTypeName) return false;
    if (ts.isLiteralTypeNode(parent)) return isField(search, node.text);
    const isName = (parent as TS.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(parent);
    const isValue = ts.isIdentifier(node) && !isName && !ts.isQualifiedName(parent);
    const symbol = isValue ? variableAt(search.checker, node) : undefined;
    return anyMentions(search, symbol?.declarations?.filter(isFollowed));
  }
  if (ts.isTemplateTail(node)) return search.names.has(asMember(node.text.split('.').at(-1)!));
  if (node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword)
    return classMentions(search, node);
  if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node)) {
    const isInferred = !ts.isParameter(node) && !writtenTypeOf(node);
    return isDeclaredNear(search, node) || (isInferred && anyMentions(search, [node.initializer]));
  }
  if (ts.isFunctionLike(node)) {
    const result = writtenTypeOf(node);
    const isWritten = (parameter: TS.ParameterDeclaration): boolean =>
      !!writtenTypeOf(parameter) || patternsOn(search, parameter).length > 0;
    const signature = [...(node.typeParameters ?? []), ...node.parameters.filter(isWritten)];
    return anyMentions(search, [...signature, ...(result ? [result] : valuesOf(node))]);
  }
  if (
    search.hasSchemas &&
    (ts.isCallExpression(node) || ts.isNewExpression(node)) &&
    isGivenSchema(search.project, node)
  )
    return true;
  if (ts.isPropertySignature(node) && patternsOn(search, node).length > 0) return true;
  if (ts.isPropertyAssignment(node)) return mentionsPattern(search, node.initializer);
  return ts.forEachChild(node, (child) => mentionsPattern(search, child)) ?? false;
}

/** The declarations that the index of names leaves out, or knows only by their written types. */
function isFollowed(node: TS.Node): boolean {
  return (
    ts.isVariableDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isBindingElement(node) ||
    ts.isTypeParameterDeclaration(node) ||
    ts.isExportAssignment(node) ||
    (ts.isFunctionDeclaration(node) && !node.type)
  );
}

const mentions = memoize<Search, WeakMap<TS.Node, boolean>>(() => new WeakMap());

/** Whether a type or an expression names anything that bears a pattern, or a variable that comes from such a thing. */
export function mentionsPattern(search: Search, node: TS.Node): boolean {
  const known = mentions(search);
  if (!known.has(node)) {
    // This ends a cycle. If the limit is reached instead, the node is left as one that needs a closer look.
    known.set(node, false);
    let answer = true;
    try {
      answer = step(() => findMention(search, node));
    } finally {
      known.set(node, answer);
    }
  }
  return known.get(node)!;
}

const callMentions = perProject((search: Search, call: TS.CallExpression | TS.NewExpression) => {
  const others = call.arguments?.filter(
    (argument) => !ts.isObjectLiteralExpression(argument) && !ts.isFunctionLike(argument),
  );
  return anyMentions(search, [call.expression, ...(call.typeArguments ?? []), ...(others ?? [])]);
});

/** What the node around a value tells: true, false if the way ends here, or undefined to go on outwards. */
function verdictOf(search: Search, place: TS.Node, value: TS.Node): boolean | undefined {
  if (ts.isCallExpression(place) || ts.isNewExpression(place)) {
    if (value === place.expression) return ts.isFunctionLike(withoutParentheses(place.expression)) ? undefined : false;
    // The members of one object literal do not decide each other's types, but may decide those of other arguments.
    const objects = ts.isObjectLiteralExpression(value)
      ? []
      : place.arguments?.slice(0, 2).filter(ts.isObjectLiteralExpression);
    const hasSchema =
      search.hasSchemas && (isCheckedDefault(search.project, value) || isGivenSchema(search.project, place));
    return hasSchema || callMentions(search, place) || anyMentions(search, objects) || undefined;
  }
  if (ts.isVariableDeclaration(place) || ts.isParameter(place) || ts.isBindingElement(place))
    return isDeclaredNear(search, place);
  const asserted = ts.isAssertionExpression(place) || ts.isSatisfiesExpression(place) ? place.type : castTypeOf(place);
  if (asserted) return mentionsPattern(search, asserted) || undefined;
  if (ts.isJsxOpeningLikeElement(place)) return anyMentions(search, [place.tagName, ...(place.typeArguments ?? [])]);
  if (ts.isBinaryExpression(place)) {
    const { kind } = place.operatorToken;
    if (kind < ts.SyntaxKind.FirstAssignment || kind > ts.SyntaxKind.LastAssignment) return undefined;

    const hasUnnamedKey =
      ts.isElementAccessExpression(place.left) && !ts.isLiteralExpression(place.left.argumentExpression);
    return hasUnnamedKey || mentionsPattern(search, place.left) || undefined;
  }
  if (ts.isExpression(place) && !ts.isFunctionLike(place))
    return ts.isPropertyAccessExpression(place) ? false : undefined;

  const { name } = place as TS.NamedDeclaration;
  const type = ts.isFunctionLike(place) || ts.isPropertyDeclaration(place) ? writtenTypeOf(place) : undefined;
  const isMember = ts.isClassElement(place) || ts.isObjectLiteralElement(place);
  if (
    anyMentions(search, [type]) ||
    (isMember && name && (hasBearingName(search, name) || ts.isComputedPropertyName(name)))
  )
    return true;
  if (ts.isClassLike(place.parent)) return classMentions(search, place);
  return ts.isStatement(place) && !ts.isReturnStatement(place) ? false : undefined;
}

const ways = memoize<Search, WeakMap<TS.Node, boolean>>(() => new WeakMap());

/**
 * Whether anything on a value's way out to its statement bears a pattern. Most values are ruled out here,
 * before any type is read.
 */
export function isNearPattern(search: Search, value: TS.Node): boolean {
  const known = ways(search);
  const passed: TS.Node[] = [];
  let answer: boolean | undefined;
  for (let node = value; answer === undefined;) {
    const leavesFunction = ts.isReturnStatement(node) || ts.isYieldExpression(node);
    const place = leavesFunction ? ts.findAncestor(node, ts.isFunctionLike) : node.parent;
    answer = known.get(node) ?? (place?.parent ? verdictOf(search, place, node) : false);
    if (node !== value) passed.push(node);
    node = place!;
  }
  for (const node of passed) known.set(node, answer);
  return answer;
}

/** Whether a value is given to a method, or assigned to a property, whose own name bears a pattern. */
export function goesToBearingMember(search: Search, value: TS.Node): boolean {
  const { parent } = value;
  const target = ts.isCallExpression(parent) ? parent.expression : ts.isBinaryExpression(parent) && parent.left;
  return !!target && ts.isPropertyAccessExpression(target) && hasBearingName(search, target.name);
}
