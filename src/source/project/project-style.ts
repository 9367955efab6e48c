import path from 'node:path';
import { foldersUpFrom } from '../../basics/paths.js';
import { readText } from '../../basics/read-text.js';
import { rememberBriefly } from '../../basics/remember-briefly.js';
import { packageIn, type Package } from './manifests.js';
import { isCodeFile, packageFiles } from './package-files.js';
import { roleOf } from './publishing.js';

export interface ProjectStyle {
  quote: string;
  semicolon: string;
}

const PRETTIER_FILES = [
  ...['', '.json', '.json5', '.yaml', '.yml', '.toml'].map((ending) => `.prettierrc${ending}`),
  ...['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].flatMap((ending) => [
    `.prettierrc.${ending}`,
    `prettier.config.${ending}`,
  ]),
];

const SAMPLED_FILES = 50;

/** The text of the nearest Prettier config. */
export function prettierConfigFor(start: string): string | undefined {
  for (const folder of foldersUpFrom(start)) {
    const inManifest = packageIn(folder)?.manifest.prettier;
    const text = inManifest
      ? JSON.stringify(inManifest)
      : PRETTIER_FILES.map((name) => readText(path.join(folder, name))).join('');
    if (text) return text;
  }
  return undefined;
}

/** A rule cannot wait for Prettier to run a config, so one that builds on another, or has exceptions, tells nothing. */
function styleOfPrettier(config: string | undefined): ProjectStyle | undefined {
  if (config === undefined || /^"[^"]*"\s*$|\.\.\.|\bfrom\b|require\(|\boverrides\b/.test(config)) return undefined;
  return {
    quote: /\bsingleQuote\W*true/.test(config) ? "'" : '"',
    semicolon: /\bsemi\W*false/.test(config) ? '' : ';',
  };
}

function styleOfSources(own: Package): ProjectStyle {
  const imports = packageFiles(own)
    .filter((file) => isCodeFile(file) && roleOf(own, file) !== 'tool')
    .slice(0, SAMPLED_FILES)
    .flatMap((file) => /\bfrom (['"])[^'"\n]*\1;?$/m.exec(readText(file))?.[0] ?? []);
  const most = (test: (line: string) => boolean): boolean => imports.filter(test).length > imports.length / 2;
  return {
    quote: most((line) => line.includes('"')) ? '"' : "'",
    semicolon: most((line) => !line.endsWith(';')) ? '' : ';',
  };
}

/** For a file that shows no style of its own. */
export const projectStyle = rememberBriefly(
  (own: Package): ProjectStyle => styleOfPrettier(prettierConfigFor(own.folder)) ?? styleOfSources(own),
);
