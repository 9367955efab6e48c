import path from 'node:path';
import { BUILD_OUTPUT } from '../../adapt.js';
import { readText } from '../../basics/read-text.js';
import { NAMESPACE } from '../../configs.js';
import type { Package } from '../../source/project/manifests.js';
import { isCodeFile, packageFiles } from '../../source/project/package-files.js';
import { projectStyle } from '../../source/project/project-style.js';
import { importLine, presetEntry } from './config-lines.js';

export const FRAMEWORKS = ['svelte', 'vue'] as const;
export type Framework = (typeof FRAMEWORKS)[number];

export const parserOf = (framework: Framework): string => `${framework}-eslint-parser`;

/** Another linter or formatter of the project will read the new file too. */
function layoutOf(own: Package): { indent: string; space: string } {
  const sample = packageFiles(own).filter(isCodeFile).slice(0, 20).map(readText).join('\n');
  const countOf = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  return {
    indent: countOf(/^\t/gm) > countOf(/^ {2}/gm) ? '\t' : '  ',
    space: countOf(/^import \{\w/gm) > countOf(/^import \{ /gm) ? '' : ' ',
  };
}

/** The plugins whose rules the code's disable comments name. ESLint reports each rule that it does not know. */
function pluginsInComments(own: Package): string[] {
  const names = packageFiles(own)
    .filter((file) => isCodeFile(file) || /\.(?:vue|svelte)$/.test(file))
    .flatMap((file) => readText(file).match(/(?<=\/[/*]\s*eslint-disable\S*\s)(?:(?! -- |\*\/).)+/g) ?? [])
    .flatMap((list) => list.match(/(?<![^\s,])(?:@[\w-]+\/[\w-]+|@?[\w-]+)(?=\/[\w-])/g) ?? []);
  return [...new Set(names)].filter((name) => name !== NAMESPACE).sort();
}

export function newConfigFile({ folder, manifest }: Package): string {
  return path.join(folder, manifest.type === 'module' ? 'eslint.config.js' : 'eslint.config.mjs');
}

export function newConfigText(
  own: Package,
  presets: string[],
  frameworks: readonly Framework[],
  output: string | undefined,
): string {
  const style = projectStyle(own);
  const { indent, space } = layoutOf(own);
  const quoted = (text: string): string => style.quote + text + style.quote;
  const object = (content: string): string => `{${space}${content}${space}}`;
  const isKnown = !output || BUILD_OUTPUT.some((pattern) => pattern.replace('**/', '') === `${output}/**`);
  const ignores = isKnown ? BUILD_OUTPUT : [...BUILD_OUTPUT, `${output}/**`];
  const foreign = pluginsInComments(own).map((name) => `${/^[a-z]\w*$/.test(name) ? name : quoted(name)}: otherLinter`);
  const standIn = [
    '// Lets comments disable the rules of a plugin that this config does not load.',
    `const otherLinter = ${object(`rules: new Proxy({}, ${object(`get: () => (${object('create: () => ({})')})`)})`)}${style.semicolon}`,
    '',
  ];
  const entries = [
    object(`ignores: [${ignores.map(quoted).join(', ')}]`),
    // Or `--fix` would delete the comments that are meant for another linter.
    object(`linterOptions: ${object(`reportUnusedDisableDirectives: ${quoted('off')}`)}`),
    ...(foreign.length > 0 ? [object(`plugins: ${object(foreign.join(', '))}`)] : []),
    ...frameworks.map((name) => {
      const patterns = name === 'svelte' ? ['**/*.svelte', '**/*.svelte.{js,ts}'] : ['**/*.vue'];
      return object(`files: [${patterns.map(quoted).join(', ')}], languageOptions: ${object(`parser: ${name}Parser`)}`);
    }),
    ...presets.map((preset) => presetEntry(preset, style)),
  ];
  return [
    importLine(style),
    ...frameworks.map((name) => `import ${name}Parser from ${quoted(parserOf(name))}${style.semicolon}`),
    '',
    ...(foreign.length > 0 ? standIn : []),
    'const config = [',
    ...entries.map((entry) => `${indent}${entry},`),
    `]${style.semicolon}`,
    '',
    `export default config${style.semicolon}`,
    '',
  ].join('\n');
}
