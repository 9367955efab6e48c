import type { TSESTree } from '@typescript-eslint/utils';
import { groupBy } from '../../basics/group-by.js';
import { memoize } from '../../basics/memoize.js';
import { contains, type Range } from '../../basics/ranges.js';
import type { LintedFile } from '../../source/linted-file.js';
import { variableOf, type Variable } from '../../source/scope.js';
import {
  descendants,
  enclosingFunction,
  isFunction,
  isLoop,
  memberName,
  withoutTypeSyntax,
} from '../../source/syntax.js';
import { castsGoingWith, type Finding } from '../rewrite.js';

/** The places where another type at one place is likely to show. It says where to look; the compiler judges. */
export interface Reach {
  /** Statements, or the heads of those that hold others. */
  ranges: Range[];
  /** The starts of the declarations outside functions that take their type from it. */
  declarations: number[];
}

const MOST_SOURCES = 200;

const ENDS_CLIMB =
  /(?:Statement|Declaration|Definition)$|^(?:VariableDeclarator|AccessorProperty|SwitchCase|StaticBlock|TSModuleBlock|TSExportAssignment|Program)$/;
const HAS_SIGNATURE =
  /^(?:(?:Arrow)?Function(?:Expression|Declaration)|TSDeclareFunction|TSEmptyBodyFunctionExpression)$/;

const usesOf = ({ references }: Variable): TSESTree.Node[] =>
  references.filter(({ init }) => !init).map(({ identifier }) => identifier);

const usesOfDeclared = (
  { sourceCode }: LintedFile,
  declaration: TSESTree.Node,
  within = declaration,
): TSESTree.Node[] =>
  sourceCode
    .getDeclaredVariables(declaration)
    .filter(({ identifiers }) => identifiers.some(({ range }) => contains(within.range, range)))
    .flatMap(usesOf);

const nameOf = (member: TSESTree.MemberExpression): string | undefined =>
  member.property.type === 'PrivateIdentifier' ? member.property.name : memberName(member);

const membersByName = memoize((file: LintedFile) =>
  groupBy(
    [...descendants(file, file.sourceCode.ast)].filter((node) => node.type === 'MemberExpression'),
    nameOf,
  ),
);

/** The mentions of what an expression is read from, in the function around it. */
function mentionsAround(file: LintedFile, expression: TSESTree.Node): TSESTree.Node[] {
  let root = withoutTypeSyntax(expression);
  // What is read from `this` or from a global is found by the name of its first member.
  const isVariableOrMember = (node: TSESTree.Node): boolean =>
    node.type === 'MemberExpression' || variableOf(file, node) !== undefined;
  while (root.type === 'MemberExpression' && isVariableOrMember(withoutTypeSyntax(root.object)))
    root = withoutTypeSyntax(root.object);
  const scope = enclosingFunction(expression) ?? file.sourceCode.ast;
  const variable = variableOf(file, root);
  const mentions =
    root.type === 'MemberExpression' ? membersByName(file).get(nameOf(root)) : variable && usesOf(variable);
  return mentions?.filter(({ range }) => contains(scope.range, range)) ?? [];
}

interface Step {
  range?: Range;
  declaration?: TSESTree.Node;
  next: TSESTree.Node[];
}

function inferringFunction(node: TSESTree.Node): TSESTree.Node[] {
  const around = enclosingFunction(node);
  return around && !around.returnType ? [around] : [];
}

function stepIntoSignature(file: LintedFile, owner: TSESTree.FunctionLike, part: TSESTree.Node): Step {
  if (part === owner.body) return { range: part.range, next: owner.returnType ? [] : [owner] };
  const returns =
    part === owner.returnType && owner.body
      ? [...descendants(file, owner.body, (node) => !isFunction(node))].filter(
          (node) => node.type === 'ReturnStatement' || (node === owner.body && node.type !== 'BlockStatement'),
        )
      : [];
  return { range: part.range, next: [owner, ...returns, ...usesOfDeclared(file, owner, part)] };
}

function stepIntoStatement(file: LintedFile, owner: TSESTree.Node, part: TSESTree.Node): Step {
  const { range } = part;
  switch (owner.type) {
    case 'VariableDeclarator':
      return { range: owner.range, declaration: owner, next: usesOfDeclared(file, owner) };
    case 'ReturnStatement':
      return { range: owner.range, next: inferringFunction(owner) };
    case 'ForOfStatement':
    case 'ForInStatement':
      if (part === owner.body) return { range, next: [] };
      return { range: [owner.range[0], owner.right.range[1]], next: usesOfDeclared(file, owner.left) };
    case 'ExportDefaultDeclaration':
    case 'TSExportAssignment':
      return { range, declaration: owner, next: [] };
    case 'TSTypeAliasDeclaration':
    case 'TSInterfaceDeclaration':
    case 'ClassDeclaration':
      return { range, declaration: part, next: usesOfDeclared(file, owner, owner.id ?? part) };
    default: {
      if (!('key' in owner)) return { range, next: [] };
      const name = 'name' in owner.key ? owner.key.name : undefined;
      return { range: owner.range, declaration: owner, next: membersByName(file).get(name) ?? [] };
    }
  }
}

/** Where the type of one node goes next. */
function stepFrom(file: LintedFile, source: TSESTree.Node): Step {
  if (source.type === 'FunctionDeclaration' || source.type === 'TSDeclareFunction')
    return { declaration: source, next: source.id ? usesOfDeclared(file, source, source.id) : [] };
  if (source.type === 'ReturnStatement') return stepIntoStatement(file, source, source);
  const next: TSESTree.Node[] = [];
  // Only a call cares about the whole of a function. Elsewhere its body would tie unrelated code together.
  let isNoticed = !HAS_SIGNATURE.test(source.type);
  let member: TSESTree.Node | undefined;
  let part: TSESTree.Node = source;
  for (; !ENDS_CLIMB.test(part.parent!.type) && !HAS_SIGNATURE.test(part.parent!.type); part = part.parent!) {
    const parent: TSESTree.Node = part.parent!;
    if (parent.type === 'AssignmentExpression' && parent.right === part)
      next.push(...mentionsAround(file, parent.left));
    if (parent.type === 'YieldExpression') next.push(...inferringFunction(parent));
    if (/^TS(?:Property|Method)Signature$/.test(parent.type)) member = parent;
    isNoticed ||= parent.type === 'CallExpression' || parent.type === 'NewExpression';
  }
  const owner = part.parent!;
  const step = HAS_SIGNATURE.test(owner.type)
    ? stepIntoSignature(file, owner as TSESTree.FunctionLike, part)
    : stepIntoStatement(file, owner, part);
  const ownMember = owner.type.startsWith('TS') ? member : undefined;
  return {
    range: isNoticed ? (ownMember?.range ?? step.range) : undefined,
    declaration: step.declaration && (ownMember ?? step.declaration),
    next: [...next, ...step.next],
  };
}

const stepsIn = memoize((file: LintedFile) => memoize((source: TSESTree.Node) => stepFrom(file, source)));

function operandsIn(condition: TSESTree.Node): TSESTree.Node[] {
  const node = withoutTypeSyntax(condition);
  if (node.type === 'BinaryExpression' || node.type === 'LogicalExpression') return [node.left, node.right];
  if (node.type === 'CallExpression') return [node.callee, ...node.arguments];
  return node.type === 'UnaryExpression' ? [node.argument] : [];
}

/** The later uses of whatever a condition, or the subject of a guard, is made of. */
function mentionsOfOperands(file: LintedFile, condition: TSESTree.Node): TSESTree.Node[] {
  const parts = [condition];
  for (const part of parts) if (parts.length < MOST_SOURCES) parts.push(...operandsIn(part));
  let loop: TSESTree.Node | undefined;
  for (let node = condition.parent; node && !isFunction(node); node = node.parent) if (isLoop(node)) loop = node;
  const start = (loop ?? condition).range[0];
  return parts.flatMap((part) => mentionsAround(file, part)).filter(({ range }) => range[0] >= start);
}

/** `narrowed` is a value whose type changes after the nodes. */
export function reachOf(file: LintedFile, nodes: readonly TSESTree.Node[], narrowed?: TSESTree.Node): Reach {
  const sources = new Set([...nodes, ...(narrowed ? mentionsOfOperands(file, narrowed) : [])]);
  const reach: Reach = { ranges: [], declarations: [] };
  for (const source of sources) {
    if (sources.size > MOST_SOURCES) return { ...reach, ranges: [[0, file.sourceCode.text.length]] };
    const { range, declaration, next } = stepsIn(file)(source);
    if (range) reach.ranges.push(range);
    if (declaration && !enclosingFunction(declaration)) reach.declarations.push(declaration.range[0]);
    for (const node of next) sources.add(node);
  }
  return reach;
}

export function reachOfFinding(file: LintedFile, finding: Finding): Reach {
  const { node, reaches = [], narrows } = finding;
  return reachOf(file, [node, ...reaches, ...castsGoingWith(finding).map((cleanup) => cleanup.node)], narrows);
}

/** Sorts items into groups, so that two whose ranges overlap are in one. */
export function linkedGroups<Item>(items: readonly Item[], rangesOf: (item: Item) => readonly Range[]): Item[][] {
  const leaders = new Map(items.map((item) => [item, item]));
  const leaderOf = (item: Item): Item => {
    let leader = item;
    while (leaders.get(leader) !== leader) leader = leaders.get(leader)!;
    leaders.set(item, leader);
    return leader;
  };
  const stretches = items.flatMap((item) => rangesOf(item).map((range) => ({ item, range })));
  let open: { item: Item; end: number } | undefined;
  for (const { item, range } of stretches.sort((a, b) => a.range[0] - b.range[0])) {
    if (open && range[0] < open.end) {
      leaders.set(leaderOf(item), leaderOf(open.item));
      open.end = Math.max(open.end, range[1]);
    } else {
      open = { item, end: range[1] };
    }
  }
  return [...groupBy(items, leaderOf).values()];
}
