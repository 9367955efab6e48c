import type * as Ast from '@typescript/native/ast';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Range } from '../../basics/ranges.js';
import { pathTo } from './tree-paths.js';

/** These can cover the very characters of their only child. */
const WRAPPER =
  /(?:Statement|Specifier|Property|Definition|^VariableDeclarator|^JSXAttribute|^TS(?:ClassImplements|EnumMember|InterfaceHeritage|LiteralType|PropertySignature|TypeParameter|TypeReference))$/;

/** In ESTree a name or a pattern also covers its type annotation. */
function ownRange(node: TSESTree.Node): Range {
  const isDeclared = node.type === 'Identifier' || node.type === 'ObjectPattern' || node.type === 'ArrayPattern';
  return isDeclared ? [node.range[0], node.range[0] + 1] : node.range;
}

/** The compiler's node for one of any ESLint parser, by its place alone. It agrees with typescript-eslint's map. */
export function twinOfEstree(ast: typeof Ast, file: Ast.SourceFile, node: TSESTree.Node): Ast.Node {
  if (node.type === 'Program') return file;
  const path = pathTo<Ast.Node>(file, ownRange(node)).filter(({ flags }) => !(flags & ast.NodeFlags.Reparsed));
  const [inner = file, outer] = path.slice(-2).reverse();
  const fillsParent = outer?.end === inner.end && outer.pos === inner.pos;
  const hasOwnNode = ast.isStatement(inner) || inner.kind === ast.SyntaxKind.JsxAttribute;
  return fillsParent && !hasOwnNode && WRAPPER.test(node.type) ? outer : inner;
}
