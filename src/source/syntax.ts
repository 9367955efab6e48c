import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from './linted-file.js';
import { isGlobal } from './scope.js';

export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression | TSESTree.FunctionDeclaration;

export function isFunction(node: TSESTree.Node): node is FunctionNode {
  return /^(?:ArrowFunctionExpression|Function(?:Expression|Declaration))$/.test(node.type);
}

export function isLoop(node: TSESTree.Node): boolean {
  return /^(?:For(?:In|Of)?|(?:Do)?While)Statement$/.test(node.type);
}

export function enclosingFunction(node: TSESTree.Node): FunctionNode | undefined {
  let current = node.parent;
  while (current && !isFunction(current)) current = current.parent;
  return current ?? undefined;
}

/** Added to `children`, which may be the stack of a walk. */
export function childrenOf(
  { sourceCode }: LintedFile,
  node: TSESTree.Node,
  children: TSESTree.Node[] = [],
): TSESTree.Node[] {
  for (const key of sourceCode.visitorKeys[node.type] ?? []) {
    const value = (node as unknown as Record<string, TSESTree.Node | (TSESTree.Node | null)[] | null>)[key];
    for (const child of Array.isArray(value) ? value : [value]) if (child) children.push(child);
  }
  return children;
}

/** All nodes from `root` down, in no fixed order. `enters` says whether to look inside a node. */
export function* descendants(
  file: LintedFile,
  root: TSESTree.Node,
  enters: (node: TSESTree.Node) => boolean = () => true,
): Generator<TSESTree.Node> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    if (enters(node)) childrenOf(file, node, pending);
  }
}

export function someDescendant(
  file: LintedFile,
  root: TSESTree.Node,
  test: (node: TSESTree.Node) => boolean,
  enters?: (node: TSESTree.Node) => boolean,
): boolean {
  for (const node of descendants(file, root, enters)) if (test(node)) return true;
  return false;
}

/** The `name` of `object.name` or `object['name']`. */
export function memberName({ computed, property }: TSESTree.MemberExpression): string | undefined {
  if (!computed) return property.type === 'Identifier' ? property.name : undefined;
  return property.type === 'Literal' && typeof property.value === 'string' ? property.value : undefined;
}

export type MethodCall = TSESTree.CallExpression & { callee: TSESTree.MemberExpression };

export function isMethodCall(node: TSESTree.Node, name: string): node is MethodCall {
  return node.type === 'CallExpression' && node.callee.type === 'MemberExpression' && memberName(node.callee) === name;
}

/** Whether a node calls `Object.keys` or the like on the global, with or without `globalThis`. */
export function isStaticCall(file: LintedFile, node: TSESTree.Node, owner: string, name: string): node is MethodCall {
  if (!isMethodCall(node, name) || node.optional || node.callee.optional) return false;
  const { object } = node.callee;
  if (object.type !== 'MemberExpression') return isGlobal(file, object, owner);
  return !object.optional && memberName(object) === owner && isGlobal(file, object.object, 'globalThis');
}

// Filled from the inside out, so that the links of a long chain are each looked at once.
const shortCircuits = new WeakMap<TSESTree.Node, boolean>();

/** Whether a `?.` in this access or call, or earlier in its chain, can skip it. */
export function mayShortCircuit(node: TSESTree.Node): boolean {
  const links: TSESTree.Node[] = [];
  let answer: boolean | undefined;
  for (let link = node; (answer = shortCircuits.get(link)) === undefined;) {
    links.push(link);
    if ((link.type === 'MemberExpression' || link.type === 'CallExpression') && link.optional) answer = true;
    else if (link.type === 'MemberExpression') link = link.object;
    else if (link.type === 'CallExpression') link = link.callee;
    else if (link.type === 'TSNonNullExpression') link = link.expression;
    else answer = false;
    if (answer !== undefined) break;
  }
  for (const link of links) shortCircuits.set(link, answer);
  return answer;
}

/** A type or a part of one, as opposed to an expression that has type syntax in it. */
export const isTypeSyntax = (node: TSESTree.Node): boolean => node.type.startsWith('TS') && !isErased(node);

function isErased(node: TSESTree.Node): node is TSESTree.Node & { expression: TSESTree.Expression } {
  return /^(?:TS(?:As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|ChainExpression)$/.test(node.type);
}

/** The expression that is left when the compiler has taken out casts and `!`. */
export function withoutTypeSyntax(node: TSESTree.Node): TSESTree.Node {
  let inner = node;
  while (isErased(inner)) inner = inner.expression;
  return inner;
}

export function withTypeSyntax(node: TSESTree.Node): TSESTree.Node {
  let outer = node;
  while (outer.parent && isErased(outer.parent)) outer = outer.parent;
  return outer;
}

export function isWriteTarget(node: TSESTree.Node): boolean {
  const outer = withTypeSyntax(node);
  const parent = outer.parent!;
  switch (parent.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === outer;
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'RestElement':
      return true;
    case 'UnaryExpression':
      return parent.operator === 'delete';
    case 'Property':
      return parent.parent.type === 'ObjectPattern' && parent.value === outer;
    default:
      return false;
  }
}

/** Whether the node is called, so that the object it is read from becomes `this`. */
export function isCalled(node: TSESTree.Node): boolean {
  const outer = withTypeSyntax(node);
  const parent = outer.parent!;
  if (parent.type === 'TaggedTemplateExpression') return parent.tag === outer;
  return parent.type === 'CallExpression' && parent.callee === outer;
}

export function isLiteral(node: TSESTree.Node, value: string | number | boolean): boolean {
  return node.type === 'Literal' && node.value === value;
}

/** The one expression that a plain function returns. */
export function soleResult(fn: FunctionNode): TSESTree.Expression | undefined {
  if (fn.async || fn.generator) return undefined;
  if (fn.body.type !== 'BlockStatement') return fn.body;
  const [statement, ...others] = fn.body.body;
  return statement?.type === 'ReturnStatement' && others.length === 0 ? (statement.argument ?? undefined) : undefined;
}
