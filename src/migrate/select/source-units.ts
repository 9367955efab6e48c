import path from 'node:path';
import { groupBy } from '../../basics/group-by.js';
import { isInside } from '../../basics/paths.js';
import type { Programs, Texts } from '../../compiler/projects/programs.js';
import type { Project } from '../../compiler/projects/tsconfig.js';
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

/** Reads each file and finds its project: the nearest that names it, or else the nearest that imports it. */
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

  for (const unit of units) {
    const { file } = unit;
    const naming = owners.filter(({ roots }) => roots.has(file));
    const isAbove = ({ folder }: Project): boolean => isInside(folder, file);
    unit.owner =
      naming.find(isAbove) ??
      naming[0] ??
      owners.find((project) => isAbove(project) && programs.filesOf(project, texts).has(file));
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
