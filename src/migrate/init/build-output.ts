import path from 'node:path';
import { displayPath, isInside } from '../../basics/paths.js';
import { mainProjectIn } from '../../compiler/projects/linted-builds.js';
import { filesOf } from '../../compiler/projects/workspace.js';
import type { Package } from '../../source/project/manifests.js';

/** The folder that `tsc` writes to, from the ESLint config's folder, if it holds no sources. */
export function outputFolder(own: Package, configFile: string): string | undefined {
  const project = mainProjectIn(own.folder);
  const { noEmit, outDir } = project?.commandLine.options ?? {};
  const base = path.dirname(configFile);
  if (
    noEmit ||
    !outDir ||
    !isInside(base, outDir) ||
    [base, ...filesOf(project!)].some((file) => isInside(outDir, file))
  )
    return;
  const name = displayPath(base, outDir);
  // Other characters mean something in a glob or a string.
  return /^[\w./-]+$/.test(name) ? name : undefined;
}
