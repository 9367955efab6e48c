import path from 'node:path';
import { displayPath, isInside, realPath } from '../../basics/paths.js';
import { UserError } from '../../basics/user-error.js';
import { CompilerDied, type Session } from '../../compiler/native/session.js';
import {
  createProjectLoader,
  findConfigFile,
  withReferences,
  type Project,
  type ProjectLoader,
} from '../../compiler/projects/tsconfig.js';
import { configFilesUnder, foldersInRepository, outlookOf, workspaceRoot } from '../../compiler/projects/workspace.js';
import { componentFilesUnder } from './components.js';

export interface Workspace {
  /** The projects whose files may be changed, in the order in which they may claim a file. */
  owners: Project[];
  /** Those, and every other project that might use their files. */
  projects: Project[];
  /** The `.vue`, `.svelte` and `.astro` files. */
  components: string[];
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

/** A second build of the same files adds nothing, unless it checks them in another way. */
function repeats(project: Project, other: Project): boolean {
  return [...project.roots].every((file) => other.roots.has(file)) && outlookOf(project) === outlookOf(other);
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
  const found = withReferences([...chosen, ...[...new Set(outermost)].flatMap(configFilesUnder).flatMap(tryLoad)]);

  // A named tsconfig stands in for any other that compiles the same files.
  const isReplaced = (project: Project): boolean =>
    !chosen.includes(project) && [...project.roots].some((file) => chosen.some(({ roots }) => roots.has(file)));
  const projects = found
    .filter((project) => project.roots.size > 0 && !(isNamed && isReplaced(project)))
    .filter(
      (project, index, all) =>
        chosen.includes(project) || !all.slice(0, index).some((other) => repeats(project, other)),
    );
  if (found.length === 0) {
    throw new UserError('Found no tsconfig.json for these files. Create one, or name one with --project.');
  }
  const owners = isNamed ? projects.filter((project) => chosen.includes(project)) : projects;
  const components = outermost.flatMap(componentFilesUnder).map(realPath);
  return { owners: owners.toSorted((a, b) => b.folder.length - a.folder.length), projects, components };
}
