import path from 'node:path';
import { displayPath, isInside } from '../../basics/paths.js';
import { mainBuildIn } from '../../compiler/projects/builds.js';
import type { Package } from '../../source/project/manifests.js';

/** The folder that `tsc` writes to, from the ESLint config's folder, if it holds no sources. */
export function outputFolder(own: Package, configFile: string): string | undefined {
  const build = mainBuildIn(own.folder);
  const outDir = build?.options.noEmit ? undefined : build?.options.outDir;
  const base = path.dirname(configFile);
  if (!outDir || !isInside(base, outDir) || [base, ...build!.files()].some((file) => isInside(outDir, file))) return;
  const name = displayPath(base, outDir);
  // Other characters mean something in a glob or a string.
  return /^[\w./-]+$/.test(name) ? name : undefined;
}
