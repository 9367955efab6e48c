import { existsSync } from 'node:fs';
import path from 'node:path';
import { cached } from '../../basics/cached.js';
import { memoize } from '../../basics/memoize.js';
import { foldersUpFrom } from '../../basics/paths.js';
import { compilerPath } from './config.js';
import { LintedProject } from './linted-project.js';
import type { Session } from './session.js';

const projectsOf = memoize((session: Session) => cached((configFile) => new LintedProject(session, configFile)));

/** Nearest first, and each before those that it references. They are read only as far as they are needed. */
function* projectsAbove(session: Session, file: string): Generator<LintedProject> {
  const passed = new Set<string>();
  for (const folder of foldersUpFrom(path.dirname(file))) {
    if (path.basename(folder) === 'node_modules') return;
    const pending = ['tsconfig.json', 'jsconfig.json'].map((name) => compilerPath(path.join(folder, name)));
    for (const configFile of pending) {
      if (passed.has(configFile) || !existsSync(configFile)) continue;
      passed.add(configFile);
      const project = projectsOf(session)(configFile);
      project.noticeChanges();
      yield project;
      pending.push(
        ...project.config.references.map((name) => (name.endsWith('.json') ? name : `${name}/tsconfig.json`)),
      );
    }
  }
}

/**
 * The project that an editor would give the file, and the compiler's name for it. The compiler can look for it too, but
 * then makes up a whole project for each file that has none.
 */
export function findProject(session: Session, file: string): { project: LintedProject; fileName: string } | undefined {
  const passed: LintedProject[] = [];
  for (const project of projectsAbove(session, file)) {
    const fileName = project.rootName(compilerPath(file));
    if (fileName !== undefined) return { project, fileName };
    passed.push(project);
  }
  const isJavaScript = /\.[cm]?jsx?$/.test(file);
  for (const project of passed) {
    const { allowJs, checkJs } = project.config.options;
    const fileName = isJavaScript && !(allowJs ?? checkJs) ? undefined : project.importedName(file);
    if (fileName !== undefined) return { project, fileName };
  }
  return undefined;
}
