import { createRequire } from 'node:module';
import { UserError } from '../../basics/user-error.js';
import type { LintedFile } from '../../source/linted-file.js';
import { installedPackage, isDeclaredDependency, type PackageName } from '../../source/packages.js';
import type { FileSurvey } from '../survey/survey.js';
import type { SourceUnit } from './source-units.js';

const TOOLS = { eslint: 'eslint', typescript: 'typescript@6' };
const LIBRARIES: PackageName[] = ['type-fest', 'ts-extras'];

export function assertToolsInstalled(): void {
  for (const [name, specifier] of Object.entries(TOOLS)) {
    try {
      createRequire(import.meta.url).resolve(name);
    } catch {
      throw new UserError(`${name} is not installed. Run \`npm install --save-dev ${specifier}\`.`);
    }
  }
}

function canImport({ name: path }: SourceUnit, packageName: PackageName): boolean {
  // Both questions are about the folders above the file, and read nothing but its path.
  const file = { path } as LintedFile;
  return isDeclaredDependency(file, packageName) && installedPackage(file, packageName) !== undefined;
}

/** Where only some packages of a workspace lack a library, their findings are left, and say why. */
export function assertLibrariesInstalled(surveys: ReadonlyMap<SourceUnit, FileSurvey>): void {
  const obstacles = [...surveys.values()].flatMap(({ left }) => left.filter(({ cause }) => cause === 'no-rewrite'));
  const missing = LIBRARIES.filter(
    (name) =>
      obstacles.some(({ reason }) => reason.includes(`npm install ${name}`)) &&
      ![...surveys.keys()].some((unit) => canImport(unit, name)),
  );
  if (missing.length === 0) return;
  throw new UserError(
    `The rewrites import ${missing.join(' and ')}, which the project must list in package.json and have installed. ` +
      `Run \`npm install ${missing.join(' ')}\`, or choose other rules.`,
  );
}
