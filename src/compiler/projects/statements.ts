import type * as TS from 'typescript';
import { nodesAround } from '../outline.js';
import { ts } from '../typescript.js';

function holdsStatements(node: TS.Node): boolean {
  return ts.isBlock(node) || ts.isModuleBlock(node);
}

function statementAt(sourceFile: TS.SourceFile, position: number): TS.Node | undefined {
  return nodesAround(sourceFile, [position, position + 1]).findLast(
    (node, index, around) => index === 0 || holdsStatements(around[index - 1]!) || ts.isClassElement(node),
  );
}

/** The smallest statements or class members around the positions, in source order and none inside another. */
export function statementsAt(sourceFile: TS.SourceFile, positions: readonly number[]): TS.Node[] {
  const nodes = positions.flatMap((position) => statementAt(sourceFile, position) ?? []);
  const outermost: TS.Node[] = [];
  for (const node of nodes.sort((a, b) => a.pos - b.pos || b.end - a.end)) {
    if (node.pos >= (outermost.at(-1)?.end ?? 0)) outermost.push(node);
  }
  return outermost;
}
