import type { Linter, Rule as ESLintRule } from 'eslint';
import { adapt, type AdaptOptions } from './adapt.js';
import { createPresets, NAMESPACE } from './configs.js';
import type { Rule } from './fixes/create-rule.js';
import { packageInfo } from './package-info.js';
import type { PresetName } from './preset-name.js';
import * as ruleModules from './rules/index.js';

export type { Pattern } from './patterns/pattern-type.js';
export type { AdaptOptions, PresetName };

export interface TypefestPlugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<string, ESLintRule.RuleModule>;
  configs: Record<PresetName, Linter.Config>;
  /** Makes a preset fit at the end of an existing config: its parsers, its components and its files without a tsconfig. */
  adapt: (preset: Linter.Config, options?: AdaptOptions | number) => Linter.Config[];
}

const allRules: Rule[] = Object.values(ruleModules);

const plugin = {
  meta: { name: packageInfo.name, version: packageInfo.version, namespace: NAMESPACE },
  rules: Object.fromEntries(allRules.map((rule) => [rule.name, rule])),
  adapt,
} as unknown as TypefestPlugin;
plugin.configs = createPresets(plugin, allRules);

// ESLint compares plugins by identity, so `require(…)` and `require(…).default` must both be the presets' object.
Object.defineProperty(plugin, 'default', { value: plugin });

export const { configs, meta, rules } = plugin;
export { adapt, plugin as default, plugin as 'module.exports' };
