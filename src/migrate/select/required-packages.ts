import { createRequire } from 'node:module';
import path from 'node:path';
import { UserError } from '../../basics/user-error.js';
import { packageToInstall } from '../../fixes/import-obstacles.js';
import { installedPackage, isDeclaredDependency, type PackageName } from '../../source/packages.js';
import { installCommand } from '../../source/project/package-manager.js';
import type { FileSurvey } from '../survey/survey.js';
import type { SourceUnit } from './source-units.js';

const LIBRARIES: PackageName[] = ['type-fest', 'ts-extras'];

export function assertToolsInstalled(cwd: string): void {
  for (const name of ['eslint', 'typescript']) {
    try {
      createRequire(import.meta.url).resolve(`${name}/package.json`);
    } catch {
      throw new UserError(`${name} is not installed. Run \`${installCommand(cwd, [name], { isDev: true })}\`.`);
    }
  }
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
