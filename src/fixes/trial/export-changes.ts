import {
  differingPaths,
  outlineOf,
  rangesAt,
  resolvedText,
  type NamePath,
  type Outline,
} from '../../compiler/declaration-output.js';
import type { Compilation } from '../../compiler/edited-program.js';
import type { Fault } from './attempt.js';
import { exportName, exportReason } from './wording.js';

export interface Outlined {
  compilation: Compilation;
  outline: Outline;
}

export const outlined = (compilation: Compilation): Outlined => ({ compilation, outline: outlineOf(compilation) });

export function changedPaths(before: Outlined, after: Outlined): NamePath[] {
  const isRespelled = (path: NamePath): boolean => {
    const type = resolvedText(after.compilation, path);
    return type !== undefined && type === resolvedText(before.compilation, path);
  };
  return differingPaths(before.outline, after.outline).filter((path) => !isRespelled(path));
}

export function exportFault({ sourceFile }: Compilation, path: NamePath): Fault {
  const ranges = rangesAt(sourceFile, path);
  const position = ranges[0]?.[0] ?? 0;
  return {
    kind: 'export',
    identity: JSON.stringify(path),
    ranges,
    position,
    reason: exportReason(exportName(path)),
    exported: exportName(path),
    mayMigrate: true,
  };
}
