import { createRequire } from 'node:module';
import path from 'node:path';
import { UserError } from '../../basics/user-error.js';
import { isAtLeast } from '../../basics/versions.js';
import { packageToInstall } from '../../fixes/import-obstacles.js';
import { installedPackage, isDeclaredDependency, type PackageName } from '../../source/packages.js';
import { installCommand } from '../../source/project/package-manager.js';
import type { FileSurvey } from '../survey/survey.js';
import type { SourceUnit } from './source-units.js';

const LIBRARIES: PackageName[] = ['type-fest', 'ts-extras'];

/** Version 7 stays the `tsc` command, and tools that need the old interface get version 6. */
export const COMPILERS_SIDE_BY_SIDE = ['typescript@npm:@typescript/typescript6', '@typescript/native@npm:typescript@7'];

/** Of the copy that this command would load. */
function versionOf(name: string): string | undefined {
  try {
    return (createRequire(import.meta.url)(`${name}/package.json`) as { version: string }).version;
  } catch {
    return undefined;
  }
}

export const compilerVersion = (): string | undefined => versionOf('typescript');

export function assertToolsInstalled(cwd: string): void {
  const fail = (cause: string, specifiers: string[]): never => {
    throw new UserError(`${cause}. Run \`${installCommand(cwd, specifiers, { isDev: true })}\`.`);
  };
  if (!versionOf('eslint')) fail('eslint is not installed', ['eslint']);
  const version = compilerVersion() ?? fail('typescript is not installed', ['typescript@6.0']);
  if (isAtLeast(version, '7')) fail(`This needs TypeScript 5 or 6 beside your ${version}`, COMPILERS_SIDE_BY_SIDE);
}

function canImport({ name }: SourceUnit, packageName: PackageName): boolean {
  const file = { path: name };
  return isDeclaredDependency(file, packageName) && installedPackage(file, packageName) !== undefined;
}

/** Where only some packages of a workspace lack a library, their findings are left, and say why. */
export function assertLibrariesInstalled(surveys: ReadonlyMap<SourceUnit, FileSurvey>): void {
  const units = [...surveys.keys()];
  const asksFor = (unit: SourceUnit, name: string): boolean =>
    surveys.get(unit)!.left.some(({ reason }) => packageToInstall(reason) === name);
  const missing = LIBRARIES.filter(
    (name) => units.some((unit) => asksFor(unit, name)) && !units.some((unit) => canImport(unit, name)),
  );
  if (missing.length === 0) return;
  const folder = path.dirname(units.find((unit) => asksFor(unit, missing[0]!))!.name);
  throw new UserError(
    `The rewrites import ${missing.join(' and ')}, which the project must list in package.json and have installed. ` +
      `Run \`${installCommand(folder, missing)}\`, or choose other rules.`,
  );
}
