import path from 'node:path';
import { groupBy } from '../../basics/group-by.js';
import { foldersUpFrom } from '../../basics/paths.js';
import { importsOfComponents, isSeenUnnamed, withDependencies } from '../../compiler/projects/component-imports.js';
import type { Programs, Texts } from '../../compiler/projects/programs.js';
import type { Project } from '../../compiler/projects/tsconfig.js';

/** All that share the nearest folder with a tsconfig, since any of them may hold the aliases that a component uses. */
function projectsAround(component: string, projects: readonly Project[]): Project[] {
  const nearest = foldersUpFrom(path.dirname(component)).find((above) =>
    projects.some(({ folder }) => folder === above),
  );
  return projects.filter(({ folder }) => nearest === undefined || folder === nearest);
}

/** The files whose exports a `.vue`, `.svelte` or `.astro` file can reach. The compiler does not check those uses. */
export function filesBehindComponents(components: readonly string[], programs: Programs, texts: Texts): Set<string> {
  const hosted = groupBy(
    components.flatMap((component) =>
      projectsAround(component, programs.projects).map((host) => ({ component, host })),
    ),
    ({ host }) => host,
  );
  const reached = new Set<string>();
  for (const [host, entries] of hosted) {
    const ownComponents = entries.map(({ component }) => component);
    for (const { specifier, file } of importsOfComponents(ownComponents, host.commandLine.options)) {
      if (file) reached.add(programs.realPath(file));
      for (const source of programs.sourcesOfPackage(specifier)) reached.add(source);
    }
  }
  for (const project of components.length > 0 ? programs.projects : []) {
    const files = programs.filesOf(project, texts);
    if (!hosted.has(project) && ![...reached].some((file) => files.has(file))) continue;
    const program = programs.of(project, texts);
    const starts = program
      .getSourceFiles()
      .filter((file) => reached.has(programs.realPath(file.fileName)) || (hosted.has(project) && isSeenUnnamed(file)));
    for (const { fileName } of withDependencies(program, starts)) reached.add(programs.realPath(fileName));
  }
  return reached;
}
