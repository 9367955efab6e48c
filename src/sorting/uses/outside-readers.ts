import { readdirSync } from 'node:fs';
import path from 'node:path';
import { cached } from '../../basics/cached.js';
import { memoize } from '../../basics/memoize.js';
import { displayPath } from '../../basics/paths.js';
import { readText } from '../../basics/read-text.js';
import { rememberBriefly } from '../../basics/remember-briefly.js';
import type { LintedFile } from '../../source/linted-file.js';
import { isDeclaredDependency, packageOf } from '../../source/packages.js';
import { lists, type Package } from '../../source/project/manifests.js';
import { isComponentFile, wordsInComponents, wordsOf } from '../../source/script-blocks.js';

const CONFIG_PATH = /(?:\.conf(?:ig)?(?:\.[\w-]+)?|(?:^config\/|(?:^|\/)\.).+)\.[cm]?[jt]sx?$/;
/** The tool in `webpack.prod.js` or `Gruntfile.js`, beside package.json. */
const NAMED_AFTER_TOOL = /^([a-z]+?)(?:file)?(?:[.-][^/]+)?\.[cm]?[jt]s$/;
const RELATIVE_IMPORT = /(?<=\b(?:from|import\(|require\()\s*['"])\.[^'"]*/g;

const stemOf = (file: string): string => file.replace(/(?:[\\/]index)?(?:\.[cm]?[jt]sx?)?$/, '');

function isConfigPath(own: Package | undefined, name: string): boolean {
  const [, tool] = NAMED_AFTER_TOOL.exec(name.toLowerCase()) ?? [];
  return CONFIG_PATH.test(name) || Boolean(own && tool && lists(own, tool));
}

const importsOfConfigs = rememberBriefly((own: Package): string[] =>
  readdirSync(own.folder)
    .flatMap((name) => (isConfigPath(own, name) && readText(path.join(own.folder, name)).match(RELATIVE_IMPORT)) || [])
    .map((specifier) => stemOf(path.resolve(own.folder, specifier))),
);

/** One file stands for its folder, since asking the disk for each would be a good part of the rules' time. */
const anyFileIn = cached((folder) => ({ path: path.resolve(folder, '_') }));
const surroundings = rememberBriefly((file: Pick<LintedFile, 'path'>) => {
  const own = packageOf(file);
  const hasTemplates = own && ['vue', 'nuxt', 'svelte'].some((name) => isDeclaredDependency(file, name));
  const words = hasTemplates ? wordsInComponents(own) : new Set<string>();
  const folder = own ? displayPath(own.folder, file.path).slice(0, -1) : '';
  return { own, folder, words, imported: own ? importsOfConfigs(own) : [] };
});
const around = memoize((file: LintedFile) => surroundings(anyFileIn(path.dirname(file.path))));

/** Whether a tool loads the file: it or its package is named as configuration, or such a file imports it. */
export const isConfiguration = memoize((file: LintedFile): boolean => {
  const { own, folder, imported } = around(file);
  const isShared = typeof own?.manifest.name === 'string' && /\b(?:config|preset)s?\b/.test(own.manifest.name);
  if (isShared || isConfigPath(own, folder + path.basename(file.path))) return true;
  return imported.length > 0 && imported.includes(stemOf(path.resolve(file.path)));
});

export const isNearTemplates = (file: LintedFile): boolean => isComponentFile(file) || around(file).words.size > 0;

/** Goes by the name alone, which also holds through re-exports and automatic imports. */
export function isExportedToTemplate(file: LintedFile, name: string): boolean {
  if (!isNearTemplates(file)) return false;
  const mention = name === 'default' ? path.basename(stemOf(file.path)) : name;
  return isComponentFile(file) || wordsOf(mention).every((word) => around(file).words.has(word));
}
