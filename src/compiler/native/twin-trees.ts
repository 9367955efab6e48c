import type * as Ast from '@typescript/native/ast';
import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import { contains, firstIndexWhere, type Range } from '../../basics/ranges.js';
import { ts } from '../typescript.js';

/** What the nodes of both compilers have. */
interface Branching<Node> {
  readonly pos: number;
  readonly end: number;
  readonly kind: number;
  readonly jsDoc?: readonly Node[];
  forEachChild: <Result>(
    onNode: (node: Node) => Result | undefined,
    onList?: (nodes: readonly Node[]) => Result | undefined,
  ) => Result | undefined;
}

/** From below the root down to the smallest node that holds the range. */
export function pathTo<Node extends Branching<Node>>(root: Node, range: Range): Node[] {
  const holds = (node: Node | undefined): Node | undefined =>
    node && contains([node.pos, node.end], range) ? node : undefined;
  // In JavaScript, lists also have nodes that were made from comments, and those are out of order.
  const search = (list: readonly Node[]): Node | undefined =>
    holds(list[firstIndexWhere(list, ({ end }) => end >= range[1])]) ?? (isOrdered ? undefined : list.find(holds));
  const isOrdered = !/\.[cm]?jsx?$/.test((root as { fileName?: string }).fileName ?? '');
  const nodes: Node[] = [];
  for (let node = root.forEachChild(holds, search); node; node = node.forEachChild(holds, search)) nodes.push(node);
  return nodes;
}

/** With the contents of comments, which `forEachChild` leaves out. */
function allNodesIn<Node extends Branching<Node>>(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    nodes.push(...(node.jsDoc ?? []));
    node.forEachChild((child) => void nodes.push(child));
  }
  return nodes;
}

function twinIn<Node extends Branching<Node>>(
  root: Node,
  { pos, end }: TS.ReadonlyTextRange,
  kind: number,
): Node | undefined {
  const isAlike = (node: Node): boolean => node.pos === pos && node.end === end;
  const choose = (nodes: Node[]): Node | undefined => nodes.find((node) => node.kind === kind) ?? nodes[0];
  return choose(pathTo(root, [pos, end]).filter(isAlike)) ?? choose(allNodesIn(root).filter(isAlike));
}

/** The two compilers give a kind of node the same name, and another number. */
const kindsOf = memoize(({ SyntaxKind }: typeof Ast) => {
  const pairs = Object.entries(SyntaxKind).flatMap(([name, native]): [number, number][] => {
    const classic = /^(?:First|Last|Count$)/.test(name) ? undefined : ts.SyntaxKind[name as 'Unknown'];
    return typeof native === 'number' && classic !== undefined ? [[native, classic]] : [];
  });
  return { classic: new Map(pairs), native: new Map(pairs.map(([native, classic]) => [classic, native])) };
});

export const classicKindOf = (ast: typeof Ast, { kind }: Ast.Node): TS.SyntaxKind =>
  kindsOf(ast).classic.get(kind) ?? ts.SyntaxKind.Unknown;

type Tree<Node> = Node & Branching<Tree<Node>>;

/** One text as both compilers have parsed it. A node and its twin cover the same characters. */
export class TwinTrees {
  readonly #nativeTwins = new Map<TS.Node, Ast.Node | undefined>();
  readonly #classicTwins = new Map<Ast.Node, TS.Node | undefined>();

  constructor(
    private readonly ast: typeof Ast,
    readonly classic: TS.SourceFile,
    readonly native: Ast.SourceFile,
  ) {
    this.#nativeTwins.set(classic, native);
    this.#classicTwins.set(native, classic);
  }

  nativeTwin(node: TS.Node): Ast.Node | undefined {
    if (!this.#nativeTwins.has(node)) {
      const kind = kindsOf(this.ast).native.get(node.kind) ?? 0;
      this.#nativeTwins.set(node, twinIn(this.native as Tree<Ast.Node>, node, kind));
    }
    return this.#nativeTwins.get(node);
  }

  classicTwin(node: Ast.Node): TS.Node | undefined {
    if (!this.#classicTwins.has(node)) {
      const twin = twinIn(this.classic as Tree<TS.Node>, node, classicKindOf(this.ast, node));
      this.#classicTwins.set(node, twin);
      if (twin?.kind === classicKindOf(this.ast, node)) this.#nativeTwins.set(twin, node);
    }
    return this.#classicTwins.get(node);
  }
}
