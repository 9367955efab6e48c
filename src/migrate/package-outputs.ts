import { existsSync } from 'node:fs';
import path from 'node:path';
import type * as TS from 'typescript';
import { ts } from '../analysis/lazy-modules.js';
import { foldersUpFrom } from './paths.js';
import type { Project } from './tsconfig.js';
import { readJson } from './workspace.js';

/** A package that others import through its build output. */
export interface BuiltPackage {
  name: string;
  folder: string;
  project: Project;
  /** The project's settings, with an `outDir` and a `rootDir` that lead from the sources to that output. */
  commandLine: TS.ParsedCommandLine;
}

const OUTPUT_EXTENSION = /\.(?:d\.[cm]?ts|[cm]?js)$/;
const SOURCE_EXTENSION = /\.[cm]?[jt]sx?$/;

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

function emitsTo({ commandLine }: Project, entry: string): boolean {
  const { declarationDir, outDir } = commandLine.options;
  const folder = declarationDir ?? outDir;
  return folder !== undefined && entry.startsWith(path.resolve(folder) + path.sep);
}

/** A bundler's settings are out of reach, but `dist/a/b.js` nearly always comes from a source such as `src/a/b.ts`. */
function guessLayout({ commandLine }: Project, entry: string): TS.CompilerOptions | undefined {
  const output = entry.replace(OUTPUT_EXTENSION, '').split(path.sep);
  const matches = commandLine.fileNames.map((file) => {
    const source = path.resolve(file).replace(SOURCE_EXTENSION, '').split(path.sep);
    let shared = 0;
    while (shared < source.length && source.at(-1 - shared) === output.at(-1 - shared)) shared++;
    return { source, shared };
  });
  const [best] = matches.sort((a, b) => b.shared - a.shared || a.source.length - b.source.length);
  if (!best?.shared || best.shared === best.source.length) return undefined;
  const [rootDir, outDir] = [best.source, output].map((parts) => parts.slice(0, -best.shared).join('/'));
  return { rootDir, outDir, declarationDir: undefined };
}

function layoutOf(project: Project, entries: string[]): TS.CompilerOptions | undefined {
  const guess = entries.map((entry) => guessLayout(project, entry)).find(Boolean);
  const { commandLine } = project;
  const outputs = (): string[] =>
    commandLine.fileNames
      .flatMap((file) => ts.getOutputFileNames(commandLine, file, false))
      .map((file) => path.resolve(file));
  if (!entries.some((entry) => emitsTo(project, entry))) return guess;
  return outputs().some((file) => entries.includes(file)) ? {} : (guess ?? {});
}

/** The packages of a workspace whose package.json points at what one of these projects builds. */
export function builtPackages(projects: readonly Project[]): BuiltPackage[] {
  const packages = new Map<string, BuiltPackage>();
  for (const project of projects.length > 1 ? projects : []) {
    const folder = foldersUpFrom(project.folder).find((above) => existsSync(path.join(above, 'package.json')));
    if (!folder || packages.has(folder)) continue;
    const { name, types, typings, exports, main } = readJson(path.join(folder, 'package.json'));
    const entries = stringsIn([types, typings, exports, main])
      .filter((entry) => OUTPUT_EXTENSION.test(entry))
      .map((entry) => path.resolve(folder, entry))
      .filter((entry) => !project.roots.has(entry));
    const layout = layoutOf(project, entries);
    if (typeof name !== 'string' || !layout) continue;
    const { commandLine } = project;
    // The copy keeps the options' hidden link to their file.
    const options = Object.assign(
      Object.create(commandLine.options) as TS.CompilerOptions,
      commandLine.options,
      layout,
    );
    packages.set(folder, { name, folder, project, commandLine: { ...commandLine, options } });
  }
  return [...packages.values()];
}

/** The packages that a project should read from their sources, although it has no reference to them. */
export function unreferencedPackages(project: Project, packages: readonly BuiltPackage[]): BuiltPackage[] {
  const aliases = Object.keys(project.commandLine.options.paths ?? {}).filter((alias) => alias !== '*');
  return packages.filter(
    ({ name, folder, project: built }) =>
      !(project.folder + path.sep).startsWith(folder + path.sep) &&
      !project.references.includes(built) &&
      !aliases.some((alias) => (alias.endsWith('*') ? name.startsWith(alias.slice(0, -1)) : alias === name)) &&
      ![...built.roots].some((file) => project.roots.has(file)),
  );
}
