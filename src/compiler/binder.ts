import type * as TS from 'typescript';
import { ts } from './typescript.js';

/** The binder's own symbol, which the checker offers only at the cost of working out the node's type. */
export const symbolOfNode = (node: TS.Node): TS.Symbol => (node as TS.Node & { symbol: TS.Symbol }).symbol;

/** The variable that a name refers to inside a function, found in the binder's tables at a fraction of the usual cost. */
export function localVariable(name: TS.Identifier): TS.Symbol | undefined {
  for (let scope = name.parent; scope.parent && !ts.isModuleDeclaration(scope); scope = scope.parent) {
    const symbol = (scope as { locals?: TS.SymbolTable }).locals?.get(name.escapedText);
    if (symbol)
      return symbol.flags & ts.SymbolFlags.Variable && !(symbol.flags & ts.SymbolFlags.Type) ? symbol : undefined;
  }
  return undefined;
}

/** The parsed comments of a node, which `forEachChild` leaves out. */
export const docCommentsOf = (node: TS.Node): readonly TS.JSDoc[] | undefined => (node as { jsDoc?: TS.JSDoc[] }).jsDoc;
