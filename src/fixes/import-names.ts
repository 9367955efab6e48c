import type { TSESTree } from '@typescript-eslint/utils';
import { isAtLeast } from '../basics/versions.js';
import type { LintedFile } from '../source/linted-file.js';
import { installedPackage } from '../source/packages.js';
import { exportedName, isVisibleAt, namesInUse } from '../source/scope.js';
import type { PackageExport } from './code.js';
import { importDeclarations } from './import-layout.js';
import { obstacleToImporting, obstacleToPublishing } from './import-obstacles.js';
import type { NewImport } from './rewrite.js';

export type ResolvedExport =
  | { kind: 'existing'; text: string; localName: string }
  | { kind: 'new'; text: string; newImport: NewImport }
  | { kind: 'unavailable'; obstacle: string };

function existingImport(file: LintedFile, site: TSESTree.Node, wanted: PackageExport): ResolvedExport | undefined {
  const needsValue = wanted.packageName === 'ts-extras';
  let viaNamespace: ResolvedExport | undefined;
  for (const declaration of importDeclarations(file)) {
    if (declaration.source.value !== wanted.packageName || (needsValue && declaration.importKind === 'type')) continue;
    for (const specifier of declaration.specifiers) {
      const isNamespace = specifier.type === 'ImportNamespaceSpecifier';
      const isWanted =
        specifier.type === 'ImportSpecifier' &&
        exportedName(specifier) === wanted.name &&
        !(needsValue && specifier.importKind === 'type');
      if (!isNamespace && !isWanted) continue;
      const [variable] = file.sourceCode.getDeclaredVariables(specifier);
      if (!variable || !isVisibleAt(file, variable, site)) continue;
      const localName = variable.name;
      if (isWanted) return { kind: 'existing', text: localName, localName };
      viaNamespace ??= { kind: 'existing', text: `${localName}.${wanted.name}`, localName };
    }
  }
  return viaNamespace;
}

function versionObstacle(file: LintedFile, { packageName, name, since }: PackageExport): string | undefined {
  const installed = installedPackage(file, packageName);
  if (!installed) return undefined;
  if (!installed.exportedNames.has(name)) {
    return `${packageName} ${installed.version} has no ${name}; install a version that does`;
  }
  if (since && !isAtLeast(installed.version, since)) {
    return `${name} differs in ${packageName} ${installed.version}; install ${since} or later`;
  }
  return undefined;
}

function freeName(file: LintedFile, { packageName, name }: PackageExport): string {
  const taken = namesInUse(file);
  if (!taken.has(name)) return name;
  const prefixed = (packageName === 'type-fest' ? 'TypeFest' : 'tsExtras') + name[0]!.toUpperCase() + name.slice(1);
  let candidate = prefixed;
  for (let suffix = 2; taken.has(candidate); suffix++) candidate = `${prefixed}${suffix}`;
  return candidate;
}

/** How code at `site` can refer to a package's export. */
export function resolveExport(file: LintedFile, site: TSESTree.Node, wanted: PackageExport): ResolvedExport {
  const existing = existingImport(file, site, wanted);
  const obstacle =
    (existing ? undefined : obstacleToImporting(file, wanted.packageName)) ??
    versionObstacle(file, wanted) ??
    obstacleToPublishing(file, site, wanted.packageName);
  if (obstacle) return { kind: 'unavailable', obstacle };
  if (existing) return existing;
  const localName = freeName(file, wanted);
  return { kind: 'new', text: localName, newImport: { packageName: wanted.packageName, name: wanted.name, localName } };
}
