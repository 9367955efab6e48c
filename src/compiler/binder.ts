import type * as TS from 'typescript';
import { NativeChecker } from './native/checker.js';
import type { Checker } from './program.js';
import { ts } from './typescript.js';

interface Binder {
  bindSourceFile: (file: TS.SourceFile, options: TS.CompilerOptions) => void;
}

/** The node with its scopes and its control flow. A classic checker binds its files, and a native one only its own copies. */
export function bound<Node extends TS.Node>(node: Node): Node {
  const file = node.getSourceFile();
  if (!(file as { locals?: unknown }).locals)
    (ts as unknown as Binder).bindSourceFile(file, { target: ts.ScriptTarget.Latest });
  return node;
}

/** The binder's own symbol, which the classic checker offers only at the cost of working out the node's type. */
export function symbolOfNode(checker: Checker, node: TS.Node): TS.Symbol {
  if (!(checker instanceof NativeChecker)) return (node as TS.Node & { symbol: TS.Symbol }).symbol;
  // Where the two parsers read a comment or half-typed code differently, a symbol that declares nothing stands in.
  const symbol =
    checker.getSymbolOfNode(node) ?? checker.resolveName('undefined', undefined, ts.SymbolFlags.Value, false);
  return symbol as unknown as TS.Symbol;
}

/** The variable that a name refers to inside a function, found in the binder's tables at a fraction of the usual cost. */
export function localVariable(checker: Checker, name: TS.Identifier): TS.Symbol | undefined {
  for (let scope = bound(name).parent; scope.parent && !ts.isModuleDeclaration(scope); scope = scope.parent) {
    const symbol = (scope as { locals?: TS.SymbolTable }).locals?.get(name.escapedText);
    if (!symbol) continue;
    const isVariable = symbol.flags & ts.SymbolFlags.Variable && !(symbol.flags & ts.SymbolFlags.Type);
    if (!isVariable) return undefined;
    return checker instanceof NativeChecker ? symbolOfNode(checker, symbol.declarations![0]!) : symbol;
  }
  return undefined;
}

/** The parsed comments of a node, which `forEachChild` leaves out. */
export const docCommentsOf = (node: TS.Node): readonly TS.JSDoc[] | undefined => (node as { jsDoc?: TS.JSDoc[] }).jsDoc;
