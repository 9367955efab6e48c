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
import { isComponentFile, wordsInComponents, wordsInMarkup, wordsOf } from '../../source/script-blocks.js';

const CONFIG_PATH = /(?:\.conf(?:ig)?(?:\.[\w-]+)?|(?:^config\/|(?:^|\/)\.).+)\.[cm]?[jt]s$/;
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
    .filter((name) => isConfigPath(own, name))
    .flatMap((name) => readText(path.join(own.folder, name)).match(RELATIVE_IMPORT) ?? [])
    .map((specifier) => stemOf(path.resolve(own.folder, specifier))),
);

/** One file stands for its folder, since asking the disk for each would be a good part of the rules' time. */
const anyFileIn = cached((folder) => ({ path: path.join(folder, 'any') }));
const surroundings = rememberBriefly(({ path: file }: { path: string }) => {
  const placed = { path: file };
  const own = packageOf(placed);
  const mayHaveComponents = own && ['vue', 'nuxt', 'svelte'].some((name) => isDeclaredDependency(placed, name));
  return { own, words: mayHaveComponents ? wordsInComponents(own) : new Set<string>() };
});
const around = memoize((file: LintedFile) => surroundings(anyFileIn(path.dirname(path.resolve(file.path)))));

/** Whether a tool loads the file: it is named as configuration, or such a file beside package.json imports it. */
export const isConfiguration = memoize((file: LintedFile): boolean => {
  const [{ own }, absolute] = [around(file), path.resolve(file.path)];
  if (!own) return isConfigPath(own, path.basename(absolute));
  return isConfigPath(own, displayPath(own.folder, absolute)) || importsOfConfigs(own).includes(stemOf(absolute));
});

export const isNearTemplates = (file: LintedFile): boolean => isComponentFile(file) || around(file).words.size > 0;

/** Whether the template of this file may read one of its top-level names. */
export const isInOwnTemplate = (file: LintedFile, name: string): boolean =>
  isComponentFile(file) && wordsOf(name).every((word) => wordsInMarkup(file)?.has(word) ?? true);

/** Goes by the name alone, which also holds through re-exports and automatic imports. */
export function isExportedToTemplate(file: LintedFile, name: string): boolean {
  if (!isNearTemplates(file)) return false;
  const mention = name === 'default' ? path.basename(stemOf(file.path)) : name;
  return isComponentFile(file) || wordsOf(mention).every((word) => around(file).words.has(word));
}
