import path from 'node:path';
import {
  anyNativeCompilerIn,
  nativeTypeScriptIn,
  requiredNativeCompilerIn,
  SIDE_BY_SIDE,
  type Installation,
} from '../../compiler/native/installation.js';
import { sessionOf, type Session } from '../../compiler/native/session.js';
import type { Engine } from '../../source/engine.js';
import { isDeclaredDependency } from '../../source/packages.js';

function nativeCompilerFor(file: string, engine: Engine | undefined): Installation | undefined {
  const folder = path.dirname(file);
  if (engine) return engine === 'native' ? requiredNativeCompilerIn(folder, '--types native') : undefined;
  // One that only another package has brought along builds nothing here.
  return isDeclaredDependency({ path: file }, SIDE_BY_SIDE) ? anyNativeCompilerIn(folder) : nativeTypeScriptIn(folder);
}

/** Version 7 is installed beside the project's own 5 or 6, and no flag has chosen between them. */
export const hasTwoCompilers = (files: readonly string[], engine: Engine | undefined): boolean =>
  !engine &&
  files[0] !== undefined &&
  !nativeTypeScriptIn(path.dirname(files[0])) &&
  isDeclaredDependency({ path: files[0] }, 'typescript');

/** The native compiler, if that is the one that builds these files. */
export function nativeSessionFor(
  files: readonly string[],
  engine: Engine | undefined,
  cwd: string,
): Session | undefined {
  const compiler = nativeCompilerFor(files[0] ?? path.join(cwd, 'package.json'), engine);
  return compiler && sessionOf(compiler);
}
