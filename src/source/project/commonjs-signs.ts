import { existsSync } from 'node:fs';
import path from 'node:path';
import { displayPath, realPath } from '../../basics/paths.js';
import { readText } from '../../basics/read-text.js';
import { rememberBriefly } from '../../basics/remember-briefly.js';
import { stringsIn } from '../../basics/strings-in.js';
import { mainProjectIn, projectsAround } from '../../compiler/projects/linted-builds.js';
import {
  emitsCommonJs,
  followsExports,
  letsCommonJsImportEsm,
  moduleName,
} from '../../compiler/projects/module-options.js';
import type { Project } from '../../compiler/projects/tsconfig.js';
import { filesOf, isWorkspaceRoot } from '../../compiler/projects/workspace.js';
import { lists, owningPackage, packagesUpFrom, type Package } from './manifests.js';
import { isCodeFile, packageFiles } from './package-files.js';
import { roleOf } from './publishing.js';

/** A tool in the package that cannot load an ES module, although the file's own compiler settings can. */
export interface Sign {
  cause: string;
  cure: string;
  /** Even an `import type` fails. */
  refusesTypes?: boolean;
  covers: (file: string) => boolean;
}

const JEST_PACKAGES = ['jest', 'jest-cli', 'ts-jest', 'babel-jest', '@swc/jest', 'jest-expo', 'react-scripts'];
const JEST_CONFIGS = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts', 'json'].map((ending) => `jest.config.${ending}`);

const runs = ({ manifest }: Package, command: RegExp): boolean =>
  stringsIn(manifest.scripts).some((script) => command.test(script));

function hasJest(one: Package): boolean {
  return (
    'jest' in one.manifest ||
    JEST_PACKAGES.some((name) => lists(one, name)) ||
    runs(one, /(?:^|[\s/])jest(?:\.js)?(?:\s|$)/) ||
    JEST_CONFIGS.some((name) => existsSync(path.join(one.folder, name)))
  );
}

const projectsOf = (own: Package): Project[] =>
  projectsAround(own.folder).filter(
    ({ folder }) => owningPackage(packagesUpFrom(folder))?.folder === realPath(own.folder),
  );

/** tsd ignores `moduleResolution`, and goes by `module` alone. */
function tsdFollowsExports(own: Package): boolean {
  const { compilerOptions } = (own.manifest.tsd ?? {}) as { compilerOptions?: { module?: unknown } };
  const module = compilerOptions?.module ?? moduleName(mainProjectIn(own.folder)?.commandLine.options);
  return typeof module === 'string' && /^node(?:16|next)$/i.test(module);
}

function testRunnerSigns(own: Package): Sign[] {
  const sharingTools = packagesUpFrom(own.folder).filter((one) => one === own || isWorkspaceRoot(one.folder));
  const covers = (file: string): boolean => roleOf(own, file) !== 'tool';
  const signs: Sign[] = [];
  if (sharingTools.some(hasJest)) {
    signs.push({ cause: 'Jest loads this code as CommonJS', cure: 'have Jest transform it', covers });
  }
  const hasTsd = lists(own, 'tsd') || sharingTools.some((one) => runs(one, /(?:^|\s)tsd(?:\s|$)/));
  if (hasTsd && !tsdFollowsExports(own)) {
    signs.push({ cause: 'tsd resolves imports as node10', cure: 'give tsd `"module": "nodenext"`', covers });
  }
  return signs;
}

/** The conditions of `exports` under which no `require` looks. */
const NOT_FOR_REQUIRE = ['import', 'module', 'types', 'browser', 'source', 'development', 'style'];

function commonJsEntry({ folder, manifest }: Package): string | undefined {
  const { type, main, exports, bin, files, types, publishConfig } = manifest;
  // `npm init` writes this `main` into every app.
  const isPlaceholder = main === 'index.js' && !files && !types && !existsSync(path.join(folder, main));
  const published = Object(publishConfig) as Package['manifest'];
  const entries = stringsIn([exports, isPlaceholder || main, bin, published.exports, published.main], NOT_FOR_REQUIRE);
  const plainEntry = /\.js$|^(?:\.\/)?(?:dist|lib|build)\b[^.]*$/;
  return entries.find((entry) => entry.endsWith('.cjs') || (type !== 'module' && plainEntry.test(entry)));
}

function outputSigns(own: Package): Sign[] {
  const entry = commonJsEntry(own);
  if (!entry && !runs(own, /(?:--module|-m)[ =]commonjs|(?:--format|-f)[ =][\w,]*cjs/i)) return [];
  const cause = `${entry ? JSON.stringify(entry) : 'a script'} in package.json is a CommonJS build`;
  return [{ cause, cure: 'bundle it into that build', covers: (file) => roleOf(own, file) === 'product' }];
}

function tsconfigSigns(own: Package): Sign[] {
  return projectsOf(own).flatMap((project): Sign[] => {
    const { options } = project.commandLine;
    const name = displayPath(realPath(own.folder), project.configFile);
    const covers = (file: string): boolean => filesOf(project).has(realPath(file));
    if (emitsCommonJs(options, own.manifest.type)) {
      const refusesTypes = !letsCommonJsImportEsm(options);
      const sign = { cause: `${name} compiles this file to CommonJS`, cure: 'check that this build can load it' };
      return [{ ...sign, refusesTypes, covers: (file) => !/\.m[jt]s$/.test(file) && covers(file) }];
    }
    const sign = { cause: `${name} resolves imports as node10`, cure: 'use `"moduleResolution": "bundler"` there' };
    return followsExports(options) ? [] : [{ ...sign, covers }];
  });
}

const signsOf = rememberBriefly((own: Package): Sign[] => [
  ...testRunnerSigns(own),
  ...outputSigns(own),
  ...tsconfigSigns(own),
]);

export function signsAround(own: Package, file: string): Sign[] {
  return signsOf(own).filter(({ covers }) => covers(file));
}

const RUN_TIME_IMPORT = /^\s*(?:import|export)\s+(?!type\b)[\w\s{},*$]*from\s*['"]ts-extras['"]/m;

const importersIn = rememberBriefly((own: Package): string[] =>
  packageFiles(own).filter((file) => {
    const text = isCodeFile(file) ? readText(file) : '';
    return text.includes('ts-extras') && RUN_TIME_IMPORT.test(text);
  }),
);

/** An import of ts-extras that the tool already meets shows that it copes. */
export function isDisproved(own: Package, { covers }: Sign): boolean {
  return importersIn(own).some(covers);
}
