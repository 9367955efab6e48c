import type { TSESTree } from '@typescript-eslint/utils';
import { ts } from '../compiler/typescript.js';
import type { LintedFile } from '../source/linted-file.js';
import { memberName } from '../source/syntax.js';

/** Something the compiler can narrow: a name or `this`, and the keys read from it in turn. */
interface Reference {
  root: TSESTree.Identifier | TSESTree.ThisExpression;
  keys: string[];
}

function keyOf(member: TSESTree.MemberExpression): string | undefined {
  const { property } = member;
  if (property.type === 'PrivateIdentifier') return `#${property.name}`;
  if (property.type === 'Literal') return String(property.value);
  if (!member.computed) return memberName(member);
  if (property.type === 'Identifier') return `[${property.name}]`;
  // An enum member is a constant key.
  const isDotted = property.type === 'MemberExpression' && property.object.type === 'Identifier' && !property.computed;
  return isDotted ? `[${(property.object as TSESTree.Identifier).name}.${memberName(property)}]` : undefined;
}

function isTransparent(node: TSESTree.Node): node is TSESTree.Node & { expression: TSESTree.Expression } {
  return (
    node.type === 'TSNonNullExpression' || node.type === 'ChainExpression' || node.type === 'TSSatisfiesExpression'
  );
}

/** The reference that an expression reads, if it does nothing else. */
export function referenceOf(node: TSESTree.Node): Reference | undefined {
  const keys: string[] = [];
  let current = node;
  while (current.type !== 'Identifier' && current.type !== 'ThisExpression') {
    if (isTransparent(current)) {
      current = current.expression;
      continue;
    }
    const key = current.type === 'MemberExpression' ? keyOf(current) : undefined;
    if (key === undefined) return undefined;
    keys.push(key);
    current = (current as TSESTree.MemberExpression).object;
  }
  return { root: current, keys: keys.reverse() };
}

const nameOf = (root: Reference['root']): string => (root.type === 'Identifier' ? root.name : 'this');

function runsGetter({ types }: LintedFile, node: TSESTree.Node): boolean {
  for (let link = node; types && (link.type === 'MemberExpression' || isTransparent(link));) {
    const flags = link.type === 'MemberExpression' ? types.checker.getSymbolAtLocation(types.tsNode(link))?.flags : 0;
    if ((flags ?? 0) & ts.SymbolFlags.GetAccessor) return true;
    link = link.type === 'MemberExpression' ? link.object : link.expression;
  }
  return false;
}

/** Whether two expressions next to each other read the same thing, so that reading it once does as well. */
export function readSameValue(file: LintedFile, first: TSESTree.Node, second: TSESTree.Node): boolean {
  const [a, b] = [referenceOf(first), referenceOf(second)];
  if (!a || !b || nameOf(a.root) !== nameOf(b.root) || a.keys.length !== b.keys.length) return false;
  return a.keys.every((key, index) => key === b.keys[index]) && !runsGetter(file, first);
}

/** Whether evaluating the expression earlier or later than a plain read can make no difference. */
export function isPlainRead(file: LintedFile, node: TSESTree.Node): boolean {
  return node.type === 'Literal' || (referenceOf(node) !== undefined && !runsGetter(file, node));
}
