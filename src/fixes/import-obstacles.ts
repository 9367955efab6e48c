import path from 'node:path';
import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../basics/memoize.js';
import { isAtLeast } from '../basics/versions.js';
import { followsExports } from '../compiler/projects/module-options.js';
import { mayReachDeclarations } from '../source/exposed-types.js';
import type { LintedFile } from '../source/linted-file.js';
import {
  canImportTypesFromEsm,
  canRequireEsm,
  compilerResolves,
  isCommonJs,
  isDeclarationFile,
  isModule,
} from '../source/module-format.js';
import { installedPackage, isDeclaredDependency, packageOf, perPackage, type PackageName } from '../source/packages.js';
import { isDisproved, signsAround, type Sign } from '../source/project/commonjs-signs.js';
import type { Package } from '../source/project/manifests.js';
import { installCommand } from '../source/project/package-manager.js';
import { publishedTypes, shipsWithout, usersWouldLack } from '../source/project/publishing.js';
import { scriptBlocks } from '../source/script-blocks.js';
import { importDeclarations } from './import-layout.js';
import { allowsEsmImports } from './settings.js';

const importsOf = (file: LintedFile, name: PackageName): TSESTree.ImportDeclaration[] =>
  importDeclarations(file).filter(({ source }) => source.value === name);

/** Wherever the file goes, ts-extras has to be there already. */
const loadsTsExtras = (file: LintedFile): boolean =>
  importsOf(file, 'ts-extras').some(({ importKind }) => importKind !== 'type');

function isEsmOnly(file: LintedFile, name: PackageName): boolean {
  return name === 'ts-extras' || isAtLeast(installedPackage(file, name)?.version ?? '0', '5');
}

/** What no install and no small edit would cure. */
const lastingObstacle = perPackage((file, name): string | undefined => {
  const isValue = name === 'ts-extras';
  if (isValue && isDeclarationFile(file)) return 'a declaration file cannot call a function';
  if (isValue && loadsTsExtras(file)) return undefined;
  const formatAllows = isValue
    ? !isCommonJs(file) || (allowsEsmImports(file) && canRequireEsm(file))
    : canImportTypesFromEsm(file) || !isEsmOnly(file, name);
  if (!formatAllows) return `${name} is an ES module and this file is CommonJS`;
  const installed = installedPackage(file, name);
  const isFound = installed
    ? compilerResolves(file, name, installed.folder)
    : !isValue || !file.types || followsExports(file.types.options);
  return isFound ? undefined : `this moduleResolution cannot find ${name}`;
});

/** Whether a rule has nothing to say in this file, since the file can never import what the rule is about. */
export function isRuleOutOfReach(file: LintedFile, ruleId: string): boolean {
  // A declaration file that no tsconfig includes is build output.
  if (file.isOutsideProjects && isDeclarationFile(file)) return true;
  if (/(?:no-needless|annotation-over)-cast$/.test(ruleId)) return false;
  const name = /prefer-ts-extras-|no-reinvented-helper/.test(ruleId) ? 'ts-extras' : 'type-fest';
  return (name === 'ts-extras' || importsOf(file, name).length === 0) && lastingObstacle(file, name) !== undefined;
}

function signAgainst(file: LintedFile, name: PackageName): Sign | undefined {
  const own = packageOf(file);
  if (!own || allowsEsmImports(file) || !isEsmOnly(file, name)) return undefined;
  if (name === 'ts-extras' ? loadsTsExtras(file) : importsOf(file, name).length > 0) return undefined;
  return signsAround(own, path.resolve(file.path)).find((sign) =>
    name === 'ts-extras' ? !isDisproved(own, sign) : sign.refusesTypes,
  );
}

/** The package that an obstacle asks to install, if it does. */
export function packageToInstall(obstacle: string): string | undefined {
  return /^(\S+) is not (?:in package\.json|installed);/.exec(obstacle)?.[1];
}

/** Why the file cannot take a new import from the package. */
export const obstacleToImporting = perPackage((file, name): string | undefined => {
  const lasting = lastingObstacle(file, name);
  if (lasting) return lasting;
  const sign = signAgainst(file, name);
  if (sign) return `${name} is an ES module and ${sign.cause}; ${sign.cure}, then set \`allowEsmImports\``;
  if (!isDeclaredDependency(file, name) || !installedPackage(file, name)) {
    const specifier = canImportTypesFromEsm(file) || name === 'ts-extras' ? name : `${name}@4`;
    const command = installCommand(path.dirname(path.resolve(file.path)), [specifier]);
    return `${name} is not ${isDeclaredDependency(file, name) ? 'installed' : 'in package.json'}; run \`${command}\``;
  }
  if (scriptBlocks(file).length === 0) return 'there is no script to hold the import';
  return isModule(file) ? undefined : 'an import would turn this global file into a module';
});

const exposesTypeFest = memoize((file: LintedFile): boolean =>
  importsOf(file, 'type-fest')
    .flatMap((declaration) => file.sourceCode.getDeclaredVariables(declaration))
    .some(({ references }) => references.some(({ identifier }) => mayReachDeclarations(file, identifier))),
);

function addsNeedForTypeFest(file: LintedFile, site: TSESTree.Node, own: Package): boolean {
  const published = publishedTypes(own);
  if (published === 'sources') return importsOf(file, 'type-fest').length === 0;
  return published === 'declarations' && mayReachDeclarations(file, site) && !exposesTypeFest(file);
}

/** Why a use of the package at this place would fail for those who install the project. */
export function obstacleToPublishing(file: LintedFile, site: TSESTree.Node, name: PackageName): string | undefined {
  const own = packageOf(file);
  if (!own || !shipsWithout(own, path.resolve(file.path), name)) return undefined;
  const addsNeed = name === 'ts-extras' ? !loadsTsExtras(file) : addsNeedForTypeFest(file, site, own);
  return addsNeed ? usersWouldLack(name) : undefined;
}
