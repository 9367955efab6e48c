import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import { projectFiles } from '../../compiler/project-search.js';
import { ts } from '../../compiler/typescript.js';
import type { Project } from '../project.js';
import { textOf, walk } from '../syntax.js';

/** A file's names and literals, by their text. */
export const spellingsIn = memoize((file: TS.SourceFile): Map<string, TS.Node[]> => {
  const spellings = new Map<string, TS.Node[]>();
  walk(file, (node) => {
    const text = ts.isComputedPropertyName(node) ? undefined : textOf(node);
    if (text !== undefined && !spellings.get(text)?.push(node)) spellings.set(text, [node]);
  });
  return spellings;
});

export const spelledInProject = ({ program }: Project, text: string): TS.Node[] =>
  projectFiles(program).flatMap((file) => spellingsIn(file).get(text) ?? []);
