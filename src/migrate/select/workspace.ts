import { existsSync } from 'node:fs';
import path from 'node:path';
import { displayPath, foldersUpFrom, isInside, realPath } from '../../basics/paths.js';
import { UserError } from '../../basics/user-error.js';
import { CompilerDied, type Session } from '../../compiler/native/session.js';
import { componentFilesUnder } from '../../compiler/projects/component-imports.js';
import { readJson } from '../../compiler/projects/read-json.js';
import {
  configFilesUnder,
  createProjectLoader,
  findConfigFile,
  withReferences,
  type Project,
  type ProjectLoader,
} from '../../compiler/projects/tsconfig.js';
import { isWorkspaceRoot } from '../../source/project/manifests.js';

export interface Workspace {
  /** The projects whose files may be changed, in the order in which they may claim a file. */
  owners: Project[];
  /** Those, and every other project that might use their files. */
  projects: Project[];
  /** The `.vue`, `.svelte` and `.astro` files. */
  components: string[];
}

const has = (folder: string, name: string): boolean => existsSync(path.join(folder, name));

/** Nearest first. */
function foldersInRepository(start: string): string[] {
  const folders = foldersUpFrom(start);
  const top = folders.findIndex((folder) => has(folder, '.git'));
  return top < 0 ? folders : folders.slice(0, top + 1);
}

function joinsProjects(folder: string): boolean {
  return isWorkspaceRoot(folder) || 'references' in readJson(path.join(folder, 'tsconfig.json'));
}

/** The highest folder of the repository that ties this one to others. */
function workspaceRoot(start: string, cwd: string): string {
  const folders = foldersInRepository(start);
  const ownPackage = folders.find((folder) => has(folder, 'package.json'));
  const isRepositoryCwd = (folder: string): boolean =>
    folder === cwd && (has(folder, 'package.json') || has(folder, '.git'));
  return (
    folders.findLast((folder) => folder === ownPackage || isRepositoryCwd(folder) || joinsProjects(folder)) ?? start
  );
}

function namedProjects(names: string[], cwd: string, load: ProjectLoader): Project[] {
  return names.map((name) => {
    const configFile = findConfigFile(path.resolve(cwd, name));
    if (!configFile) throw new UserError(`--project ${name} does not exist. Name a tsconfig or its folder.`);
    return load(configFile);
  });
}

function nearestProjects(files: string[], load: ProjectLoader): Project[] {
  const folders = new Set(files.map((file) => path.dirname(realPath(file))));
  const configFiles = [...folders].flatMap(
    (folder) => foldersInRepository(folder).flatMap((above) => findConfigFile(above) ?? [])[0] ?? [],
  );
  return [...new Set(configFiles)].map(load);
}

/** A `tsconfig.test.json` counts, but not a base or a second build of the same files. */
function addsFiles({ configFile, roots }: Project, others: Project[]): boolean {
  const ownSettings = readJson(configFile);
  return (
    ('include' in ownSettings || 'files' in ownSettings || 'exclude' in ownSettings) &&
    [...roots].some((file) => !others.some((other) => other.roots.has(file)))
  );
}

function projectsUnder(roots: Iterable<string>, known: Project[], tryLoad: (file: string) => Project[]): Project[] {
  const configFiles = [...new Set(roots)].flatMap(configFilesUnder);
  const isMain = (file: string): boolean => path.basename(file) === 'tsconfig.json';
  let projects = withReferences([...known, ...configFiles.filter(isMain).flatMap(tryLoad)]);
  for (const variant of configFiles.filter((file) => !isMain(file)).flatMap(tryLoad)) {
    if (addsFiles(variant, projects)) projects = withReferences([...projects, variant]);
  }
  return projects;
}

export function findWorkspace(
  files: string[],
  projectFlags: string[],
  cwd: string,
  native: Session | undefined,
  warn: (message: string) => void,
): Workspace {
  const load = createProjectLoader(cwd, native);
  const isNamed = projectFlags.length > 0;
  const chosen = withReferences(isNamed ? namedProjects(projectFlags, cwd, load) : nearestProjects(files, load));
  const tryLoad = (configFile: string): Project[] => {
    try {
      return [load(findConfigFile(configFile)!)];
    } catch (error) {
      if (!(error instanceof UserError) || error instanceof CompilerDied) throw error;
      warn(`${displayPath(cwd, configFile)} is not checked. ${error.message.split('\n')[0]}`);
      return [];
    }
  };
  const folders = chosen.length > 0 ? chosen.map(({ folder }) => folder) : files.map((file) => path.dirname(file));
  const roots = [...new Set(folders)].map((folder) => workspaceRoot(folder, cwd));
  const outermost = roots.filter((root) => !roots.some((other) => other !== root && isInside(other, root)));
  const found = projectsUnder(outermost, chosen, tryLoad);

  // A named tsconfig stands in for any other that compiles the same files.
  const isReplaced = (project: Project): boolean =>
    !chosen.includes(project) && [...project.roots].some((file) => chosen.some(({ roots }) => roots.has(file)));
  const projects = found.filter((project) => project.roots.size > 0 && !(isNamed && isReplaced(project)));
  if (found.length === 0) {
    throw new UserError('Found no tsconfig.json for these files. Create one, or name one with --project.');
  }
  const owners = isNamed ? projects.filter((project) => chosen.includes(project)) : projects;
  const components = outermost.flatMap(componentFilesUnder).map(realPath);
  return { owners: owners.toSorted((a, b) => b.folder.length - a.folder.length), projects, components };
}
