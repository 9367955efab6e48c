import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../../basics/memoize.js';
import { firstIndexWhere, type Range } from '../../basics/ranges.js';
import { ts } from '../../compiler/typescript.js';
import type { LintedFile } from '../../source/linted-file.js';
import { variableOf, type Variable } from '../../source/scope.js';
import { descendants, memberName } from '../../source/syntax.js';

/** Something the compiler can narrow: a name or `this`, and the keys read from it in turn. */
export interface Reference {
  root: TSESTree.Identifier | TSESTree.ThisExpression;
  keys: string[];
}

const MOST_CANDIDATES = 500;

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

export const nameOf = (root: Reference['root']): string => (root.type === 'Identifier' ? root.name : 'this');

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

const rootsByName = memoize((file: LintedFile) => {
  const roots = new Map<string, Reference['root'][]>();
  const add = (root: Reference['root']): void => {
    const list = roots.get(nameOf(root));
    if (list) list.push(root);
    else roots.set(nameOf(root), [root]);
  };
  for (const scope of file.sourceCode.scopeManager?.scopes ?? []) {
    for (const { identifier } of scope.references) add(identifier as TSESTree.Identifier);
  }
  for (const list of roots.values()) list.sort((a, b) => a.range[0] - b.range[0]);
  return roots;
});

const thisExpressions = memoize((file: LintedFile) =>
  [...descendants(file, file.sourceCode.ast)]
    .filter((node) => node.type === 'ThisExpression')
    .sort((a, b) => a.range[0] - b.range[0]),
);

const mentionsOfLocal = memoize(({ references }: Variable) =>
  references.map(({ identifier }) => identifier).sort((a, b) => a.range[0] - b.range[0]),
);

/** In source order. Those of a global are found by name, since scope analysis may leave them unresolved. */
function mentionsOf(file: LintedFile, root: Reference['root'], variable: Variable | undefined): TSESTree.Node[] {
  if (root.type === 'ThisExpression') return thisExpressions(file);
  if (variable && variable.scope.type !== 'global') return mentionsOfLocal(variable);
  return rootsByName(file).get(root.name) ?? [];
}

/** The expression that reads `keys` from a root, or the shorter one that is destructured or queried for its type. */
function followKeys(root: TSESTree.Node, keys: readonly string[]): TSESTree.Node | undefined {
  let node = root;
  for (const key of keys) {
    while (isTransparent(node.parent!)) node = node.parent;
    const parent = node.parent!;
    const target =
      parent.type === 'VariableDeclarator'
        ? parent.id
        : parent.type === 'AssignmentExpression'
          ? parent.left
          : undefined;
    const isDestructured = target?.type.endsWith('Pattern');
    if (isDestructured || parent.type === 'TSQualifiedName') return parent;
    if (parent.type !== 'MemberExpression' || parent.object !== node || keyOf(parent) !== key) return undefined;
    node = parent;
  }
  return node;
}

/** The other places in a range that read or write the reference, or `undefined` if there are too many to look at. */
export function usesOf(file: LintedFile, { root, keys }: Reference, [start, end]: Range): TSESTree.Node[] | undefined {
  const variable = variableOf(file, root);
  const roots = mentionsOf(file, root, variable);
  const from = firstIndexWhere(roots, ({ range }) => range[0] >= start);
  const to = firstIndexWhere(roots, ({ range }) => range[0] >= end);
  if (to - from > MOST_CANDIDATES) return undefined;
  return roots
    .slice(from, to)
    .flatMap((other) => (other !== root && variableOf(file, other) === variable && followKeys(other, keys)) || []);
}
