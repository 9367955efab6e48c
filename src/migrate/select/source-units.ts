import path from 'node:path';
import { groupBy } from '../../basics/group-by.js';
import { isInside } from '../../basics/paths.js';
import type { Texts } from '../../compiler/program.js';
import type { Programs } from '../../compiler/projects/programs.js';
import type { Project } from '../../compiler/projects/tsconfig.js';
import { findProject, type Searched } from '../../compiler/projects/workspace.js';
import { readDiskFile, type DiskFile } from './disk-files.js';

/** One file to migrate, however many links lead to it. */
export interface SourceUnit extends DiskFile {
  /** Its real path. */
  file: string;
  /** The path that its project knows it by, or else the one that ESLint found. */
  name: string;
  /** The project that gives it its types. */
  owner: Project | undefined;
}

export interface Skipped {
  file: string;
  reason: string;
}

export const OUTSIDE_PROJECTS = 'no tsconfig includes this file';

function isBuildOutput(file: string, projects: readonly Project[]): boolean {
  return projects.some(({ commandLine: { options }, folder }) =>
    [options.outDir, options.declarationDir].some(
      (output) => output !== undefined && !isInside(output, folder) && isInside(output, file),
    ),
  );
}

/** Reads each file and finds its project among the owners. */
export function readUnits(
  names: readonly string[],
  owners: readonly Project[],
  programs: Programs,
): { units: SourceUnit[]; skipped: Skipped[]; texts: Texts } {
  const units: SourceUnit[] = [];
  const skipped: Skipped[] = [];
  const texts = new Map<string, string>();
  const linksTo = groupBy(names, programs.realPath);
  for (const [file, [name]] of linksTo) {
    const isNamed = owners.some(({ roots }) => roots.has(file));
    if (!isNamed && isBuildOutput(file, programs.projects)) continue;
    const content = readDiskFile(file);
    if ('problem' in content) {
      skipped.push({ file: name!, reason: content.problem });
    } else {
      units.push({ ...content, file, name: name!, owner: undefined });
      texts.set(file, content.text);
    }
  }

  const open = (configFile: string): (Searched & { own: Project }) | undefined => {
    const own = owners.find((project) => project.configFile === configFile);
    return (
      own && {
        own,
        references: own.references.map((reference) => reference.configFile),
        rootName: (file) => (own.roots.has(file) ? file : undefined),
        importedName: (file) =>
          owners.some(({ roots }) => roots.has(file)) ? undefined : programs.filesOf(own, texts).get(file),
      }
    );
  };
  for (const unit of units) {
    const { file } = unit;
    // No search leads to a tsconfig with another name, or in another folder.
    unit.owner =
      findProject(file, open)?.project.own ??
      owners.find(({ roots }) => roots.has(file)) ??
      owners.find((project) => isInside(project.folder, file) && programs.filesOf(project, texts).get(file));
  }
  for (const [owner, owned] of groupBy(units, (unit) => unit.owner)) {
    const knownAs = groupBy(owner?.commandLine.fileNames ?? [], programs.realPath);
    for (const unit of owner ? owned : []) {
      const known = knownAs.get(unit.file)?.map((name) => path.resolve(name)) ?? [unit.file];
      unit.name = known.find((name) => linksTo.get(unit.file)!.includes(name)) ?? known[0]!;
    }
  }
  return { units, skipped, texts };
}
