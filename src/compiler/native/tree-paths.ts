import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import { firstIndexWhere, type Range } from '../../basics/ranges.js';
import { loneStatementUpTo } from './lazy-tree.js';

/** What the nodes of both compilers have. */
export interface Branching<Node> {
  readonly pos: number;
  readonly end: number;
  readonly kind: number;
  readonly jsDoc?: readonly Node[];
  forEachChild: <Result>(
    onNode: (node: Node) => Result | undefined,
    onList?: (nodes: readonly Node[]) => Result | undefined,
  ) => Result | undefined;
}

export const isJavaScript = memoize((file: object) => /\.[cm]?jsx?$/.test((file as { fileName: string }).fileName));

const holds = (node: TS.ReadonlyTextRange | undefined, [start, end]: Range): boolean =>
  node !== undefined && node.pos <= start && end <= node.end;

function childAround<Node extends TS.ReadonlyTextRange>(list: readonly Node[], range: Range): Node | undefined {
  const node = list[firstIndexWhere(list, ({ end }) => end >= range[1])];
  return holds(node, range) ? node : undefined;
}

/** From the file's statement down to the smallest node that holds the range, in a tree of either compiler. */
export function pathTo<Node extends Branching<Node>>(file: Node, range: Range): Node[] {
  const onNode = (node: Node): Node | undefined => (holds(node, range) ? node : undefined);
  // In JavaScript, native lists also have nodes that were made from comments, and those are out of order.
  const isOrdered = !isJavaScript(file);
  const onList = (list: readonly Node[]): Node | undefined =>
    childAround(list, range) ?? (isOrdered ? undefined : list.find(onNode));
  const nodes: Node[] = [];
  const lone = loneStatementUpTo(file as object as TS.SourceFile, range[1]) as Node | undefined;
  for (
    let node = lone ? onNode(lone) : file.forEachChild(onNode, onList);
    node;
    node = node.forEachChild(onNode, onList)
  )
    nodes.push(node);
  return nodes;
}
