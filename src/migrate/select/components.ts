import path from 'node:path';
import { groupBy } from '../../basics/group-by.js';
import { foldersUpFrom } from '../../basics/paths.js';
import { actsGlobally, importsOnDisk, withDependencies } from '../../compiler/import-graph.js';
import type { Texts } from '../../compiler/program.js';
import type { Programs } from '../../compiler/projects/programs.js';
import type { Project } from '../../compiler/projects/tsconfig.js';
import { ts } from '../../compiler/typescript.js';

/** SvelteKit hands what `+page.ts` returns to `+page.svelte`, which imports nothing for it. */
const ROUTE_FILE = /\/\+[^/]*$/;

export const componentFilesUnder = (folder: string): string[] =>
  ts.sys.readDirectory(folder, ['.vue', '.svelte', '.astro'], ['**/node_modules']);

/** What the components import, resolved as a bundler would with the aliases of a project. */
function importedThrough({ commandLine }: Project, components: readonly string[], { packages }: Programs): string[] {
  const asBundler = { allowJs: true, module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };
  return components
    .flatMap(importsOnDisk({ ...commandLine.options, ...asBundler }))
    .flatMap(([specifier, file]) => [
      ...(file ? [file] : []),
      ...packages
        .filter(({ name }) => `${specifier}/`.startsWith(`${name}/`))
        .flatMap(({ project }) => [...project.roots]),
    ]);
}

/** The files whose exports a `.vue`, `.svelte` or `.astro` file can reach. The compiler does not check those uses. */
export function filesBehindComponents(components: readonly string[], programs: Programs, texts: Texts): Set<string> {
  const { projects } = programs;
  // Any project in the nearest folder that has one may hold the aliases.
  const byFolder = groupBy(components, (component) =>
    foldersUpFrom(path.dirname(component)).find((above) => projects.some(({ folder }) => folder === above)),
  );
  const hostedBy = ({ folder }: Project): string[] => [
    ...(byFolder.get(folder) ?? []),
    ...(byFolder.get(undefined) ?? []),
  ];
  const reached = new Set(projects.flatMap((project) => importedThrough(project, hostedBy(project), programs)));
  for (const project of components.length > 0 ? projects : []) {
    const [files, isHost] = [programs.filesOf(project, texts), hostedBy(project).length > 0];
    if (!isHost && ![...reached].some((file) => files.has(file))) continue;
    const program = programs.of(project, texts);
    // Frameworks use globals to import on their own.
    const starts = program
      .getSourceFiles()
      .filter(
        (file) =>
          reached.has(programs.realPath(file.fileName)) ||
          (isHost && (actsGlobally(file) || ROUTE_FILE.test(file.fileName))),
      );
    for (const { fileName } of withDependencies(program, starts)) reached.add(programs.realPath(fileName));
  }
  return reached;
}
