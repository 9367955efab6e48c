import type * as TS from 'typescript';
import { memoize } from '../basics/memoize.js';
import { docCommentsOf } from '../compiler/binder.js';
import { ts } from '../compiler/typescript.js';

/**
 * Visits in source order without recursion, and in JavaScript the types in comments too.
 * `visit` returns false to pass over a node's children.
 */
export function walk(root: TS.Node, visit: (node: TS.Node) => unknown): void {
  const pending = [root];
  const children: TS.Node[] = [];
  const collect = (child: TS.Node): void => void children.push(child);
  const isJavaScript = (root.flags & ts.NodeFlags.JavaScriptFile) !== 0;
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    if (isJavaScript) docCommentsOf(node)?.forEach(collect);
    if (!isLeaf(node)) ts.forEachChild(node, collect);
    while (children.length > 0) pending.push(children.pop()!);
  }
}

/** Keeps the answer of a test that a node's kind alone decides, so that a walk over every node pays one lookup for it. */
export function byKind<Answer>(test: (node: TS.Node) => Answer): (node: TS.Node) => Answer {
  const answers: Answer[] = [];
  return (node) => (answers[node.kind] ??= test(node));
}

const isLeaf = byKind((node) => ts.isToken(node));

export function textOf(name: TS.Node | undefined): string | undefined {
  const inner = name && ts.isComputedPropertyName(name) ? name.expression : name;
  return inner && (ts.isMemberName(inner) || ts.isLiteralExpression(inner)) ? inner.text : undefined;
}

export const lastName = (name: TS.EntityName): string => (ts.isIdentifier(name) ? name : name.right).text;

export const namesIn = memoize((node: TS.TypeNode): Set<string> => {
  const names = new Set<string>();
  walk(node, (inner) => {
    if (ts.isIdentifier(inner)) names.add(inner.text);
  });
  return names;
});

/** The type parameter of a function, a class, an interface or an alias that a name stands for at a place. */
export function typeParameterAt(place: TS.Node, name: string): TS.TypeParameterDeclaration | undefined {
  for (let outer = place; outer.parent; outer = outer.parent) {
    const found = (outer as TS.SignatureDeclaration).typeParameters?.find((parameter) => parameter.name.text === name);
    if (found) return found;
  }
  return undefined;
}

/** The type in the comment before parentheses, which is JavaScript's `as`. */
export const castTypeOf = (node: TS.Node): TS.TypeNode | undefined =>
  node.flags & ts.NodeFlags.JavaScriptFile && ts.isParenthesizedExpression(node) ? ts.getJSDocType(node) : undefined;

/** The expressions from which the compiler infers the type of a declaration, or of what a function returns. */
export function valuesOf(declaration: TS.Node): TS.Node[] {
  const { initializer, body } = declaration as { initializer?: TS.Node; body?: TS.Node };
  if (!body || !ts.isBlock(body)) return [initializer ?? body ?? []].flat();
  const values: TS.Node[] = [];
  walk(body, (node) => {
    if (ts.isReturnStatement(node) && node.expression) values.push(node.expression);
    return !ts.isExpression(node) && !ts.isFunctionLike(node);
  });
  return values;
}

export function isComparison(node: TS.Node): boolean {
  const { EqualsEqualsToken, ExclamationEqualsEqualsToken, InKeyword } = ts.SyntaxKind;
  const operator = ts.isBinaryExpression(node) ? node.operatorToken.kind : ts.SyntaxKind.Unknown;
  return operator === InKeyword || (operator >= EqualsEqualsToken && operator <= ExclamationEqualsEqualsToken);
}

export const isAssignment = ({ operatorToken: { kind } }: TS.BinaryExpression): boolean =>
  kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;

export type Access = TS.PropertyAccessExpression | TS.ElementAccessExpression;
export type Reference = TS.Identifier | Access;

export const isAccess = (node: TS.Node): node is Access =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
export const isReference = (node: TS.Node): node is Reference => ts.isIdentifier(node) || isAccess(node);

export function isFallback({ operatorToken: { kind } }: TS.BinaryExpression): boolean {
  return kind === ts.SyntaxKind.QuestionQuestionToken || kind === ts.SyntaxKind.BarBarToken;
}

/** Parentheses, `!`, `as` and `satisfies`, which leave the value as it is. */
export const isWrapper = (node: TS.Node): node is TS.Expression & { expression: TS.Expression } =>
  ts.isParenthesizedExpression(node) ||
  ts.isNonNullExpression(node) ||
  ts.isAssertionExpression(node) ||
  ts.isSatisfiesExpression(node);

export const isCompound = (node: TS.Node): node is TS.ObjectLiteralExpression | TS.ArrayLiteralExpression =>
  ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node);

export const isSpread = (node: TS.Node): node is TS.SpreadAssignment | TS.JsxSpreadAttribute =>
  ts.isSpreadAssignment(node) || ts.isJsxSpreadAttribute(node);

export const isPartOfLiteral = (node: TS.Node): boolean =>
  isCompound(node) ||
  ts.isPropertyAssignment(node) ||
  ts.isShorthandPropertyAssignment(node) ||
  ts.isSpreadAssignment(node) ||
  ts.isSpreadElement(node);

/** The last name of what is called, or `''`. */
export function calleeName({ expression }: TS.CallExpression): string {
  return textOf(ts.isPropertyAccessExpression(expression) ? expression.name : expression) ?? '';
}

/** The likes of `Object.assign` for a call of a name's method, or `''`. */
export function staticCallee(node: TS.Node): string {
  const callee = ts.isCallExpression(node) ? node.expression : undefined;
  return callee && ts.isPropertyAccessExpression(callee) && ts.isIdentifier(callee.expression)
    ? `${callee.expression.text}.${callee.name.text}`
    : '';
}

export const isInJson = (node: TS.Node): boolean => (node.flags & ts.NodeFlags.JsonFile) !== 0;

/** The value of `name: value` or `name` in an object literal. */
export function assignedValue(property: TS.Node): TS.Expression | undefined {
  if (ts.isShorthandPropertyAssignment(property)) return property.name;
  return ts.isPropertyAssignment(property) ? property.initializer : undefined;
}

export const isLookedUp = ({ parent }: TS.Node): boolean =>
  ts.isCallExpression(parent) && /^(?:get|has|delete|includes|indexOf|lastIndexOf)$/.test(calleeName(parent));

export type Call = TS.CallExpression | TS.NewExpression;
