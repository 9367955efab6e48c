import type * as TS from 'typescript';
import { firstIndexWhere } from '../basics/ranges.js';
import type { Program } from './program.js';

/** Without the standard library and packages. */
export function projectFiles(program: Program): TS.SourceFile[] {
  return program
    .getSourceFiles()
    .filter(
      (source) => !program.isSourceFileFromExternalLibrary(source) && !program.isSourceFileDefaultLibrary(source),
    );
}

/** The node and all below it. */
export function nodesIn(root: TS.Node): TS.Node[] {
  const nodes = [root];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}

/** The nodes whose text holds a word, which are few beside those of the whole file. */
export function nodesMentioning(source: TS.SourceFile, word: string): TS.Node[] {
  const positions: number[] = [];
  for (let at = source.text.indexOf(word); at >= 0; at = source.text.indexOf(word, at + 1)) positions.push(at);
  const mentions = ({ pos, end }: TS.Node): boolean =>
    (positions[firstIndexWhere(positions, (at) => at >= pos)] ?? end) < end;
  const nodes: TS.Node[] = positions.length > 0 ? [source] : [];
  for (const node of nodes) {
    node.forEachChild((child) => {
      if (mentions(child)) nodes.push(child);
    });
  }
  return nodes;
}
