import { withDependents } from '../../compiler/projects/dependents.js';
import type { Programs, Texts } from '../../compiler/projects/programs.js';
import type { Project } from '../../compiler/projects/tsconfig.js';
import type { Candidate } from './draft.js';

/**
 * The files of a project whose types may differ between two versions of the code, or `all`.
 * The versions differ by these candidates, and the project must have been loaded in the first.
 */
export function filesInReach(
  programs: Programs,
  project: Project,
  [before, after]: readonly [Texts, Texts],
  changes: readonly Candidate[],
): Set<string> | 'all' {
  const old = programs.contentsOf(project, before);
  const program = programs.of(project, after);
  if (programs.contentsOf(project, after).globals !== old.globals) return 'all';
  const edited = new Set(changes.map(({ file }) => file));
  const leaking = new Set(changes.filter(({ surroundings }) => !surroundings?.sealedIn).map(({ file }) => file));
  const sourceFiles = program.getSourceFiles();
  const fileOf = ({ fileName }: { fileName: string }): string => programs.realPath(fileName);
  const dependents = withDependents(
    program,
    sourceFiles.filter((sourceFile) => leaking.has(fileOf(sourceFile))),
  );
  if (dependents.size === sourceFiles.length) return 'all';
  const isNew = (file: string): boolean => edited.has(file) || !old.files.has(file);
  return new Set([...Array.from(dependents, fileOf), ...sourceFiles.map(fileOf).filter(isNew)]);
}
