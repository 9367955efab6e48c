import path from 'node:path';
import { foldersUpFrom } from '../../basics/paths.js';
import { isAtLeast } from '../../basics/versions.js';
import { mainProjectIn } from '../../compiler/projects/linted-builds.js';
import { emitsCommonJs, letsCommonJsImportEsm } from '../../compiler/projects/module-options.js';
import { isWorkspaceRoot } from '../../compiler/projects/workspace.js';
import { packageInfo } from '../../package-info.js';
import { isDeclaredDependency } from '../../source/packages.js';
import { signsAround } from '../../source/project/commonjs-signs.js';
import { packageIn, type Package } from '../../source/project/manifests.js';
import { packageFiles } from '../../source/project/package-files.js';
import { installCommand } from '../../source/project/package-manager.js';
import { roleOf } from '../../source/project/publishing.js';

function typeScriptOf({ folder }: Package): string | undefined {
  const installed = foldersUpFrom(folder).flatMap(
    (above) => packageIn(path.join(above, 'node_modules/typescript')) ?? [],
  );
  return installed[0]?.manifest.version as string | undefined;
}

/** type-fest 6 needs a newer Node than this plugin does. */
function librariesFor(own: Package, version: string | undefined): string[] {
  const build = mainProjectIn(own.folder)?.commandLine;
  const isCommonJs =
    build !== undefined && build.fileNames.length > 0 && emitsCommonJs(build.options, own.manifest.type);
  const needsOld = !isAtLeast(version ?? '6', '5.9') || (isCommonJs && !letsCommonJsImportEsm(build.options));
  return [needsOld ? 'type-fest@4' : 'type-fest@5', ...(isCommonJs ? [] : ['ts-extras'])];
}

/** What keeps fixes from importing ts-extras, which the user had better know before installing it. */
function signNote(own: Package): string | undefined {
  const source = packageFiles(own).find((file) => /(?<!\.d)\.tsx?$/.test(file) && roleOf(own, file) === 'product');
  const [sign] = source ? signsAround(own, source) : [];
  return (
    sign &&
    `No fix will import ts-extras, since it is an ES module and ${sign.cause}.\n` +
      `To get those fixes, install it, ${sign.cure}, and set settings.typefest.allowEsmImports.`
  );
}

/** The commands that add what the project lacks, and what else the user should know. */
export function installAdvice(
  own: Package,
  parsers: readonly string[],
  needsLibraries: boolean,
): { commands: string[]; notes: string[] } {
  const file = { path: path.join(own.folder, 'package.json') };
  const isMissing = (specifier: string): boolean => !isDeclaredDependency(file, specifier.replace(/@[\d.]+$/, ''));
  const version = typeScriptOf(own);
  // Version 7 reads neither components nor the packages of Yarn's Plug'n'Play.
  const compiler = parsers.length > 0 || process.versions.pnp ? 'typescript@6.0' : 'typescript';
  const tools = ['eslint', compiler, ...parsers].filter(isMissing);
  const fitting = needsLibraries ? librariesFor(own, version) : [];
  const note = fitting.includes('ts-extras') && isMissing('ts-extras') ? signNote(own) : undefined;
  const libraries = fitting.filter((name) => isMissing(name) && !(note && name === 'ts-extras'));
  const isRoot = needsLibraries && isWorkspaceRoot(own.folder);
  return {
    commands: [
      ...(tools.length > 0 ? [installCommand(own.folder, tools, { isDev: true })] : []),
      ...(libraries.length > 0 ? [installCommand(own.folder, libraries)] : []),
    ],
    notes: [
      ...(isMissing(packageInfo.name)
        ? [`Add ${packageInfo.name} itself to devDependencies, as its README says.`]
        : []),
      ...(isRoot ? ['A package that you publish needs type-fest and ts-extras among its own dependencies.'] : []),
      ...(note ? [note] : []),
    ],
  };
}
