import path from 'node:path';
import { memoize } from '../basics/memoize.js';
import { reachable } from '../basics/reachable.js';
import { projectsAround } from '../compiler/projects/linted-builds.js';
import type { LintedFile } from '../source/linted-file.js';
import { installedPackage, packageOf } from '../source/packages.js';
import { lists } from '../source/project/manifests.js';

/**
 * A package that depends on this one writes the types that it infers into its own declarations. That fails with TS2883
 * where it cannot import the same type-fest, as under pnpm.
 */
export const dependentsCanNameTypeFest = memoize((file: LintedFile): boolean => {
  const own = packageOf(file);
  const projects = projectsAround(path.dirname(path.resolve(file.path))).map((project) => {
    const place = { path: project.configFile };
    return { project, place, holder: packageOf(place) };
  });
  const dependents = reachable(
    projects.filter(({ holder }) => holder === own),
    ({ project, holder }) =>
      projects.filter(
        (other) =>
          other.project.references.includes(project) ||
          (other.holder && lists(other.holder, String(holder?.manifest.name))),
      ),
  );
  return [...dependents].every(({ project, place, holder }) => {
    const { declaration, composite } = project.commandLine.options;
    const isSameCopy = (): boolean =>
      installedPackage(place, 'type-fest')?.folder === installedPackage(file, 'type-fest')?.folder;
    return holder === own || !(declaration || composite) || isSameCopy();
  });
});
