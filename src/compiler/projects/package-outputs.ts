import { existsSync } from 'node:fs';
import path from 'node:path';
import type * as TS from 'typescript';
import { foldersUpFrom, isInside } from '../../basics/paths.js';
import { stringsIn } from '../../basics/strings-in.js';
import { ts } from '../typescript.js';
import { readJson } from './read-json.js';
import type { Project } from './tsconfig.js';

/** A package that others import through its build output. */
export interface BuiltPackage {
  name: string;
  folder: string;
  project: Project;
  entries: string[];
  /** The project's settings, with an `outDir` and a `rootDir` that lead from the sources to that output. */
  commandLine: TS.ParsedCommandLine;
}

const OUTPUT_EXTENSION = /\.(?:d\.[cm]?ts|[cm]?js)$/;
const SOURCE_EXTENSION = /\.[cm]?[jt]sx?$/;

function packageFolderOf({ folder }: Project): string | undefined {
  return foldersUpFrom(folder).find((above) => existsSync(path.join(above, 'package.json')));
}

function withOptions(commandLine: TS.ParsedCommandLine, changes: TS.CompilerOptions): TS.ParsedCommandLine {
  const { options } = commandLine;
  // `configFile` is not enumerable.
  return { ...commandLine, options: { ...options, configFile: options.configFile, ...changes } };
}

function isInOutputFolder({ options }: TS.ParsedCommandLine, file: string): boolean {
  const folder = options.declarationDir ?? options.outDir;
  return folder !== undefined && isInside(folder, file);
}

function emits(commandLine: TS.ParsedCommandLine, output: string): boolean {
  if (!isInOutputFolder(commandLine, output)) return false;
  const emitting = withOptions(commandLine, { declaration: true, emitDeclarationOnly: false });
  const stem = `/${path.basename(output).replace(OUTPUT_EXTENSION, '')}.`;
  return commandLine.fileNames
    .filter((file) => file.includes(stem))
    .flatMap((file) => ts.getOutputFileNames(emitting, file, false))
    .some((file) => path.resolve(file) === path.resolve(output));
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

function settingsThatBuild(project: Project, entries: string[]): TS.ParsedCommandLine | undefined {
  const { commandLine } = project;
  if (entries.some((entry) => emits(commandLine, entry))) return commandLine;
  const layout = entries.map((entry) => guessLayout(project, entry)).find(Boolean);
  return layout && withOptions(commandLine, layout);
}

/** The packages of a workspace whose package.json points at what one of these projects builds. */
export function builtPackages(projects: readonly Project[]): BuiltPackage[] {
  const packages = new Map<string, BuiltPackage>();
  for (const project of projects.length > 1 ? projects : []) {
    const folder = packageFolderOf(project);
    if (!folder || packages.has(folder)) continue;
    const { name, types, typings, exports, main } = readJson(path.join(folder, 'package.json'));
    const entries = stringsIn([types, typings, exports, main])
      .filter((entry) => OUTPUT_EXTENSION.test(entry))
      .map((entry) => path.resolve(folder, entry))
      .filter((entry) => !project.roots.has(entry));
    const commandLine = settingsThatBuild(project, entries);
    if (typeof name !== 'string' || !commandLine) continue;
    packages.set(folder, { name, folder, project, entries, commandLine });
  }
  return [...packages.values()];
}

/** The packages that a project should read from their sources, although it has no reference to them. */
export function unreferencedPackages(project: Project, packages: readonly BuiltPackage[]): BuiltPackage[] {
  const aliases = Object.keys(project.commandLine.options.paths ?? {}).filter((alias) => alias !== '*');
  const ownFolder = packageFolderOf(project);
  return packages.filter(
    ({ name, folder, project: built }) =>
      folder !== ownFolder &&
      !project.references.includes(built) &&
      !aliases.some((alias) => (alias.endsWith('*') ? name.startsWith(alias.slice(0, -1)) : alias === name)) &&
      ![...built.roots].some((file) => project.roots.has(file)),
  );
}

/** A bundler may write `index.d.mts` for `index.ts`, and the compiler finds the source only from `index.d.ts`. */
export function withCompilerExtension(
  resolution: TS.ResolvedModuleWithFailedLookupLocations,
  packages: readonly BuiltPackage[],
): TS.ResolvedModuleWithFailedLookupLocations {
  const { resolvedModule } = resolution;
  if (!resolvedModule || !/^\.(?:d\.[cm]ts|[cm]js)$/.test(resolvedModule.extension)) return resolution;
  const resolvedFileName = resolvedModule.resolvedFileName.replace(OUTPUT_EXTENSION, '.d.ts');
  if (!packages.some(({ commandLine }) => emits(commandLine, resolvedFileName))) return resolution;
  return { ...resolution, resolvedModule: { ...resolvedModule, resolvedFileName, extension: ts.Extension.Dts } };
}

/** The same for a compiler whose resolutions are out of reach: files that pass on what the sources export. */
export function forwardingOutputs({ entries, commandLine }: BuiltPackage): [file: string, text: string][] {
  const formats = ['m', 'c'].filter((format) => entries.some((entry) => entry.at(-3) === format));
  if (formats.length === 0) return [];
  const emitting = withOptions(commandLine, { declaration: true, emitDeclarationOnly: false });
  return commandLine.fileNames.flatMap((file) => {
    const output = ts.getOutputFileNames(emitting, file, false).find((name) => name.endsWith('.d.ts'));
    if (!output) return [];
    const source = path.posix.relative(path.posix.dirname(output), file).replace(SOURCE_EXTENSION, '.js');
    const specifier = JSON.stringify(`./${source}`);
    const text = `export * from ${specifier};\n// @ts-ignore\nexport { default } from ${specifier};\n`;
    return formats.map((format): [string, string] => [output.replace(/ts$/, `${format}ts`), text]);
  });
}
