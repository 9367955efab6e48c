import type { Linter } from 'eslint';
import { ENGINE, lenientParser, TYPES_IF_POSSIBLE } from './compiler/projects/lenient-parser.js';
import { checkedEngine } from './source/engine.js';

export const BUILD_OUTPUT = ['**/dist/**', '**/.*/**', 'build/**', 'out/**', 'coverage/**'];

/** Their own parser hands the scripts to `parserOptions.parser`. */
const COMPONENTS = ['**/*.vue', '**/*.svelte', '**/*.svelte.{js,ts}'];

export interface AdaptOptions {
  /** Sets `settings.typefest.types`, and has the parser build no program that the rules would not use. */
  types?: 'parser' | 'native';
}

/** Turns a preset into configs that can follow any others. */
export function adapt(preset: Linter.Config, options?: AdaptOptions | number): Linter.Config[] {
  if (typeof preset !== 'object' || !preset?.rules) {
    throw new TypeError('typefest.adapt takes one preset, as in typefest.adapt(typefest.configs.gains).');
  }
  const { name = 'typefest', files, ignores = [], languageOptions, ...shared } = preset;
  const { projectService, ...parserOptions } = (languageOptions?.parserOptions ?? {}) as Linter.ParserOptions;
  if (projectService) parserOptions[TYPES_IF_POSSIBLE] = true;
  // `presets.flatMap(adapt)` passes an index.
  const types = checkedEngine(
    typeof options === 'object' ? options?.types : undefined,
    'The option `types` of typefest.adapt',
  );
  if (types) {
    parserOptions[ENGINE] = types;
    shared.settings = { ...shared.settings, typefest: { ...(shared.settings?.typefest as object), types } };
  }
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
