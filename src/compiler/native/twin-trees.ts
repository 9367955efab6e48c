import type * as Ast from '@typescript/native/ast';
import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import { ts } from '../typescript.js';
import { isJavaScript, pathTo, type Branching } from './tree-paths.js';

function allNodesIn<Node extends Branching<Node>>(root: Node, hasComments: boolean): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    if (hasComments) nodes.push(...(node.jsDoc ?? []));
    node.forEachChild((child) => void nodes.push(child));
  }
  return nodes;
}

/** The classic compiler leaves the types of JavaScript in their comments, and the native one makes statements of them. */
const classicNodesIn = memoize((root: Tree<TS.Node>) => allNodesIn(root, true));
const nativeNodesIn = memoize((root: Tree<Ast.Node>) => allNodesIn(root, false));

function twinIn<Node extends Branching<Node>>(
  root: Node,
  everyNodeIn: (root: Node) => Node[],
  { pos, end }: TS.ReadonlyTextRange,
  kinds: readonly number[] = [],
): Node | undefined {
  const isAkin = (node: Node): boolean => node.end === end && kinds.includes(node.kind);
  const isInPlace = (node: Node): boolean => node.pos === pos && node.end === end;
  const inPlace = pathTo(root, [pos, end]).filter(isInPlace);
  const plain = inPlace.find(isAkin) ?? (isJavaScript(root) ? undefined : inPlace[0]);
  if (plain) return plain;
  const akin = everyNodeIn(root).filter(isAkin);
  return akin.find(isInPlace) ?? akin[0] ?? inPlace[0];
}

type KindNames = [native: keyof typeof Ast.SyntaxKind, classic: string];

const PARSED_OTHERWISE: KindNames[] = [
  // What an interface extends, or a class implements.
  ['TypeReference', 'ExpressionWithTypeArguments'],
  ['QualifiedName', 'PropertyAccessExpression'],
  // The types in the comments of JavaScript.
  ['TypeLiteral', 'JSDocTypeLiteral'],
  ['PropertySignature', 'JSDocPropertyTag'],
  ['PropertySignature', 'JSDocParameterTag'],
  ['JSTypeAliasDeclaration', 'JSDocTypedefTag'],
  ['JSTypeAliasDeclaration', 'JSDocCallbackTag'],
  ['JSImportDeclaration', 'JSDocImportTag'],
];

/** The two compilers give a kind of node the same name, and another number. */
const kindsOf = memoize(({ SyntaxKind }: typeof Ast) => {
  const shared = Object.keys(SyntaxKind).filter(
    (name) => !/^(?:\d|First|Last|Count$)/.test(name) && name in ts.SyntaxKind,
  );
  const [classic, native] = [new Map<number, number[]>(), new Map<number, number[]>()];
  for (const names of [...shared.map((name) => [name, name] as KindNames), ...PARSED_OTHERWISE]) {
    const [ofNative, ofClassic] = [SyntaxKind[names[0]], ts.SyntaxKind[names[1] as 'Unknown']];
    classic.set(ofNative, [...(classic.get(ofNative) ?? []), ofClassic]);
    native.set(ofClassic, [...(native.get(ofClassic) ?? []), ofNative]);
  }
  return { classic, native };
});

export const classicKindOf = (ast: typeof Ast, { kind }: Ast.Node): TS.SyntaxKind =>
  kindsOf(ast).classic.get(kind)?.[0] ?? ts.SyntaxKind.Unknown;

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
      const kinds = kindsOf(this.ast).native.get(node.kind);
      this.#nativeTwins.set(node, twinIn(this.native as Tree<Ast.Node>, nativeNodesIn, node, kinds));
    }
    return this.#nativeTwins.get(node);
  }

  classicTwin(node: Ast.Node): TS.Node | undefined {
    if (!this.#classicTwins.has(node)) {
      const kinds = kindsOf(this.ast).classic.get(node.kind);
      const twin = twinIn(this.classic as Tree<TS.Node>, classicNodesIn, node, kinds);
      this.#classicTwins.set(node, twin);
      if (twin && kinds?.includes(twin.kind)) this.#nativeTwins.set(twin, node);
    }
    return this.#classicTwins.get(node);
  }
}
