import type { ESLint, Linter } from 'eslint';
import { hostFolders } from './compiler/classic-compiler.js';
import { nativeTypeScriptIn } from './compiler/native/installation.js';
import { loadParser } from './compiler/parser.js';
import { lenientParser, TYPES_IF_POSSIBLE } from './compiler/projects/lenient-parser.js';
import { TIERS, TOPICS, type Rule, type RuleDocs } from './fixes/create-rule.js';
import { SOURCES } from './patterns/options.js';
import type { PresetName } from './preset-name.js';

export const NAMESPACE = 'typefest';

const TYPESCRIPT_FILES = '**/*.{ts,tsx,mts,cts}';
const JAVASCRIPT_FILES = '**/*.{js,jsx,mjs,cjs}';

const HOLDS_ALL = new Set<PresetName>(['experimental', 'gains']);
const READS_SOURCES = new Set(['string-matches-pattern', 'number-in-range']);

function belongsTo(preset: PresetName, { tier, topic }: Partial<RuleDocs>): boolean {
  const presetRank = (TIERS as readonly string[]).indexOf(HOLDS_ALL.has(preset) ? 'all' : preset);
  return topic === preset || (tier !== undefined && TIERS.indexOf(tier) <= presetRank);
}

const isHostNative = hostFolders().some(nativeTypeScriptIn);

function languageOptionsFor(needsTypes: boolean): Linter.LanguageOptions {
  // A package of the workspace may still be on an older compiler, so the parser decides for each file.
  if (needsTypes && isHostNative) return { parser: lenientParser, parserOptions: { [TYPES_IF_POSSIBLE]: true } };
  return {
    // A getter, so that importing the plugin does not load TypeScript.
    get parser() {
      return loadParser();
    },
    ...(needsTypes && { parserOptions: { projectService: true } }),
  };
}

function createPreset(name: PresetName, plugin: ESLint.Plugin, allRules: readonly Rule[]): Linter.Config {
  const rules = allRules.filter((rule) => belongsTo(name, rule.meta.docs ?? {}));
  const needsTypes = rules.some((rule) => rule.meta.docs?.requiresTypeChecking);
  return {
    name: `${NAMESPACE}/${name}`,
    files: name === 'sorting' ? [TYPESCRIPT_FILES, JAVASCRIPT_FILES] : [TYPESCRIPT_FILES],
    plugins: { [NAMESPACE]: plugin },
    languageOptions: languageOptionsFor(needsTypes),
    ...(name === 'gains' && { settings: { [NAMESPACE]: { onlyGains: true } } }),
    rules: Object.fromEntries(
      rules.map((rule) => [
        `${NAMESPACE}/${rule.name}`,
        name === 'gains' && READS_SOURCES.has(rule.name) ? ['error', { sources: [...SOURCES] }] : 'error',
      ]),
    ),
  };
}

export function createPresets(plugin: ESLint.Plugin, rules: readonly Rule[]): Record<PresetName, Linter.Config> {
  const names: PresetName[] = [...TIERS, 'experimental', 'gains', ...TOPICS];
  const presets = names.map((name) => [name, createPreset(name, plugin, rules)]);
  return Object.fromEntries(presets) as Record<PresetName, Linter.Config>;
}
