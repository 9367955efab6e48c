import { ownsFile, type Compilation } from '../../compiler/edited-program.js';
import type { LintedFile } from '../../source/linted-file.js';
import { isComponentFile } from '../../source/script-blocks.js';
import type { RewriteSource } from '../rewrite.js';
import type { Candidate, Outcome } from './attempt.js';
import { Examiner } from './examiner.js';
import { recall, remember } from './memory.js';
import { linkedGroups } from './reach.js';
import { search } from './search.js';

/** The file as the compiler has it, if a trial can run on that. */
export function compilationOf(file: LintedFile): Compilation | undefined {
  const { types, sourceCode } = file;
  if (!types || isComponentFile(file)) return undefined;
  const { program } = types;
  const sourceFile = types.tsNode(sourceCode.ast);
  // ESLint gives the parser a comment in the place of a shebang.
  const isSameText = sourceFile.text.slice(2) === sourceCode.text.slice(2);
  const isInProgram = program.getSourceFile(sourceFile.fileName) === sourceFile;
  return isSameText && isInProgram && ownsFile(program, sourceFile) ? { program, sourceFile } : undefined;
}

/** Has the compiler judge the candidates, apart from those whose last outcome still holds. */
export function tryCandidates(
  file: LintedFile,
  compilation: Compilation,
  source: RewriteSource,
  candidates: readonly Candidate[],
  isInEditor: boolean,
): Map<Candidate, Outcome> {
  const clusters = linkedGroups(candidates, ({ reach }) => reach.ranges);
  const recalled = recall(file, compilation, clusters);
  const open = candidates.filter((candidate) => !recalled.has(candidate));
  const outcomes = new Map([...recalled, ...search(new Examiner(compilation, source, isInEditor), open)]);
  remember(file, compilation, source, { clusters, outcomes });
  return outcomes;
}
