import { existsSync } from 'node:fs';
import path from 'node:path';
import { memoize } from '../../basics/memoize.js';
import { foldersUpFrom } from '../../basics/paths.js';
import { reachable } from '../../basics/reachable.js';
import { readText } from '../../basics/read-text.js';
import { importsOnDisk } from '../import-graph.js';
import { ts } from '../typescript.js';
import { readJson } from './read-json.js';
import { withReferences, type Project } from './tsconfig.js';

/** A tsconfig, as far as the search for a file's project needs it. */
export interface Searched {
  references: readonly string[];
  /** The compiler's name for a file that `files` or `include` covers. */
  rootName: (file: string) => string | undefined;
  /** The same for one that is only imported. */
  importedName: (file: string) => string | undefined;
}

export interface Found<Candidate> {
  project: Candidate;
  fileName: string;
}

const has = (folder: string, name: string): boolean => existsSync(path.join(folder, name));

/** The nearest tsconfig that includes the file, itself or through its references, or else the nearest that imports it. */
export function findProject<Candidate extends Searched>(
  file: string,
  open: (configFile: string) => Candidate | undefined,
): Found<Candidate> | undefined {
  const passed = new Map<string, Candidate | undefined>();
  for (const folder of foldersUpFrom(path.dirname(file))) {
    if (path.basename(folder) === 'node_modules') break;
    const pending = ['tsconfig.json', 'jsconfig.json'].map((name) => path.join(folder, name));
    for (const configFile of pending) {
      if (passed.has(configFile) || !existsSync(configFile)) continue;
      const project = open(configFile);
      passed.set(configFile, project);
      const fileName = project?.rootName(file);
      if (fileName !== undefined) return { project: project!, fileName };
      for (const name of project?.references ?? [])
        pending.push(path.join(name, name.endsWith('.json') ? '' : 'tsconfig.json'));
    }
  }
  for (const project of passed.values()) {
    const fileName = project?.importedName(file);
    if (fileName !== undefined) return { project: project!, fileName };
  }
  return undefined;
}

/** Nearest first. */
export function foldersInRepository(start: string): string[] {
  const folders = foldersUpFrom(start);
  const top = folders.findIndex((folder) => has(folder, '.git'));
  return top < 0 ? folders : folders.slice(0, top + 1);
}

export const isWorkspaceRoot = (folder: string): boolean =>
  /"workspaces"\s*:/.test(readText(path.join(folder, 'package.json'))) ||
  ['pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'rush.json'].some((name) => has(folder, name));

/** The highest folder of the repository that ties this one to others. */
export function workspaceRoot(start: string, cwd?: string): string {
  const folders = foldersInRepository(start);
  const ownPackage = folders.find((folder) => has(folder, 'package.json'));
  const joinsProjects = (folder: string): boolean =>
    (folder === cwd && (has(folder, 'package.json') || has(folder, '.git'))) ||
    isWorkspaceRoot(folder) ||
    'references' in readJson(path.join(folder, 'tsconfig.json'));
  return folders.findLast((folder) => folder === ownPackage || joinsProjects(folder)) ?? start;
}

/** A stray package.json in a home folder must not make a rule read the whole disk. */
const MOST_LEVELS = 8;

/** Without those that only hold settings for others. Each `tsconfig.json` comes before any `tsconfig.*.json`. */
export function configFilesUnder(root: string): string[] {
  const patterns = ['**/tsconfig.json', '**/tsconfig.*.json', '**/tsconfig-*.json'];
  const all = ts.sys.readDirectory(root, ['.json'], ['**/node_modules'], patterns, MOST_LEVELS);
  const isMain = (file: string): boolean => path.basename(file) === 'tsconfig.json';
  const bases = all.map((file) => JSON.stringify(readJson(file).extends ?? '')).join();
  const isBase = (file: string): boolean => {
    const [name, { include, files }] = [path.basename(file, '.json'), readJson(file)];
    return !include && !files && (/\bbase\b/.test(name) || bases.includes(name));
  };
  return [...all.filter(isMain), ...all.filter((file) => !isMain(file) && !isBase(file))];
}

/** The real paths of what a project checks, apart from installed packages. Much cheaper than a program. */
export const filesOf = memoize((project: Project): ReadonlySet<string> => {
  const referenced = withReferences(project.references);
  const isOwn = (file: string): boolean =>
    !/[\\/]node_modules[\\/]/.test(file) && !referenced.some(({ roots }) => roots.has(file));
  const importsOf = importsOnDisk(project.commandLine.options);
  return reachable(project.roots, (file) =>
    importsOf(file).flatMap(([, target]) => (target && isOwn(target) ? target : [])),
  );
});

const ONLY_ABOUT_OUTPUT =
  /^(?:configFile|out|rootDir$|sourceRoot|mapRoot|noEmit|declaration(?:Dir|Map)|emitDeclarationOnly|tsBuildInfoFile|incremental|inlineSource|sourceMap|removeComments|newLine|pretty|plugins|pathsBasePath)/;

/** Equal for projects that say the same of a file: their options for checking, and the files that may declare globals. */
export const outlookOf = memoize((project: Project): string => {
  const { options } = project.commandLine;
  const checking = Object.entries(options).filter(([name]) => !ONLY_ABOUT_OUTPUT.test(name));
  const mayBeGlobal = (text: string): boolean =>
    /\bdeclare\s+(?:global|module)\b/.test(text) || !/^(?:im|ex)port\b/m.test(text);
  const globals = [...filesOf(project)].filter((file) => mayBeGlobal(readText(file)));
  return JSON.stringify([checking.sort(), options.paths && options.pathsBasePath, globals.sort()]);
});
