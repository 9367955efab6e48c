import path from 'node:path';
import type * as TS from 'typescript';
import { cached } from '../../basics/cached.js';
import { memoize } from '../../basics/memoize.js';
import { realPath } from '../../basics/paths.js';
import { reachable } from '../../basics/reachable.js';
import { rememberBriefly } from '../../basics/remember-briefly.js';
import { nativeBuilder, NativeProgram } from '../native/program.js';
import type { Session } from '../native/session.js';
import type { Build, Builder, Compilation, Program } from '../program.js';
import { classicBuilder, type Seed } from './classic-builder.js';
import { Programs } from './programs.js';
import { createProjectLoader, type Project } from './tsconfig.js';
import { configFilesUnder, filesOf, outlookOf, workspaceRoot } from './workspace.js';

const workspaceAt = cached((root) => ({ root }));

const readWorkspace = rememberBriefly(({ root }: { root: string }) => {
  const load = createProjectLoader(root, undefined, { isLenient: true });
  const projects = configFilesUnder(root).map((file) => load(realPath(file)));
  // At once, since what was costly to read is kept for longer.
  if (projects.length > 1) projects.forEach(filesOf);
  return {
    projects,
    natively: memoize((session: Session) => new Programs(projects, session)),
    classic: new Programs(projects, undefined),
  };
});

const workspaceAround = (folder: string): ReturnType<typeof readWorkspace> =>
  readWorkspace(workspaceAt(workspaceRoot(folder)));

/** Every project of the workspace that a folder lies in. */
export const projectsAround = (folder: string): Project[] => workspaceAround(folder).projects;

export const mainProjectIn = (folder: string): Project | undefined =>
  projectsAround(folder).find(({ configFile }) => configFile === realPath(path.join(folder, 'tsconfig.json')));

const builderOf = memoize((program: Program): Builder => {
  if (program instanceof NativeProgram)
    return nativeBuilder(program.project, program.state, program.getRootFileNames());
  const seed = program as Seed;
  const referenced = reachable(seed.getResolvedProjectReferences() ?? [], (found) => found?.references ?? []);
  return classicBuilder({
    rootNames: seed.getRootFileNames(),
    options: seed.getCompilerOptions(),
    references: seed.getProjectReferences(),
    commandLineOf: (configFile) =>
      [...referenced].find((found) => found?.sourceFile.fileName === configFile)?.commandLine,
    seed,
  });
});

/** Whether the program checks this file itself, and not just reads it for a project that it references. */
export const ownsFile = (program: Program, { fileName }: TS.SourceFile): boolean =>
  program instanceof NativeProgram || !(program as Seed).isSourceOfProjectReferenceRedirect(fileName);

/** The build that a linter's program stands for, and then one for each other way in which the workspace checks the file. */
export function buildsOf({ program, sourceFile: { fileName } }: Compilation): Build[] {
  const file = realPath(fileName);
  const native = program instanceof NativeProgram ? program : undefined;
  const configFile = realPath(
    native?.project.configFile ?? (program.getCompilerOptions().configFilePath as string) ?? '',
  );
  const own: Build = {
    configFile,
    files: new Map([[file, fileName]]),
    compile: (texts, added) =>
      builderOf(program)(new Map(texts.has(file) ? [[fileName, texts.get(file)!]] : []), added),
  };
  const { projects, natively, classic } = workspaceAround(path.dirname(file));
  const others = projects.filter((project) => project.configFile !== configFile && filesOf(project).has(file));
  const byOutlook = new Map(others.map((project) => [outlookOf(project), project]));
  for (const project of others.length > 0 ? projects : [])
    if (project.configFile === configFile) byOutlook.delete(outlookOf(project));
  const programs = native ? natively(native.session) : classic;
  return [
    own,
    ...Array.from(
      byOutlook.values(),
      (project) =>
        ({
          configFile: project.configFile,
          files: new Map([[file, file]]),
          compile: (texts, added = new Map()) => programs.of(project, texts, added),
          isSecond: true,
        }) satisfies Build,
    ),
  ];
}
