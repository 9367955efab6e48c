import type { Linter } from 'eslint';
import { lenientParser, TYPES_IF_POSSIBLE } from './compiler/projects/lenient-parser.js';

export const BUILD_OUTPUT = ['**/dist/**', '**/.*/**', 'build/**', 'out/**', 'coverage/**'];

/** Their own parser hands the scripts to `parserOptions.parser`. */
const COMPONENTS = ['**/*.vue', '**/*.svelte', '**/*.svelte.{js,ts}'];

/** Turns a preset into configs that can follow any others. */
export function adapt(preset: Linter.Config): Linter.Config[] {
  if (typeof preset !== 'object' || !preset?.rules) {
    throw new TypeError('typefest.adapt takes one preset, as in typefest.adapt(typefest.configs.gains).');
  }
  const { name = 'typefest', files, ignores = [], languageOptions, ...shared } = preset;
  const { projectService, ...parserOptions } = (languageOptions?.parserOptions ?? {}) as Linter.ParserOptions;
  if (projectService) parserOptions[TYPES_IF_POSSIBLE] = true;
  return [
    {
      ...shared,
      name,
      ...(files && { files }),
      ignores: [...COMPONENTS, ...BUILD_OUTPUT, ...ignores],
      languageOptions: { parser: lenientParser, parserOptions },
    },
    {
      ...shared,
      name: `${name}/components`,
      // Without `files` it applies only to the components that another config matches, and so has a parser for.
      ignores: ['**/*', ...COMPONENTS.map((pattern) => `!${pattern}`), ...BUILD_OUTPUT, ...ignores],
      languageOptions: { parserOptions: { ...parserOptions, parser: lenientParser } },
    },
  ];
}
