import type { ESLint, Linter, Rule } from 'eslint';
import { UserError } from '../../basics/user-error.js';
import { NAMESPACE } from '../../configs.js';
import { FINDING_MESSAGES } from '../../fixes/report-findings.js';
import plugin from '../../index.js';
import { rulePageUrl } from '../../package-info.js';
import type { PresetName } from '../../preset-name.js';
import { didYouMean } from '../terminal/similar-names.js';

const ONLY_REWRITES =
  'typefest-migrate runs only the rules that remove casts or move code onto type-fest and ts-extras';

export type RuleConfig = Pick<Linter.Config, 'plugins' | 'rules'>;

export const ruleNameOf = (ruleId: string): string => ruleId.slice(ruleId.lastIndexOf('/') + 1);

/** Goes by the rule's message, since a config may load another copy of the plugin, under any prefix. */
function plansRewrites(rule: Rule.RuleModule | undefined): boolean {
  return rule?.meta?.messages?.prefer === FINDING_MESSAGES.prefer;
}

export function isRewriteRule({ plugins }: RuleConfig, ruleId: string): boolean {
  const name = ruleNameOf(ruleId);
  const owner: ESLint.Plugin | undefined = plugins?.[ruleId.slice(0, -name.length - 1)];
  return plansRewrites(owner?.rules?.[name]);
}

/** Takes a config that ESLint has calculated, where each rule is a list that starts with a number. */
export function enablesRewriteRule(config: RuleConfig): boolean {
  return Object.entries(config.rules ?? {}).some(
    ([ruleId, entry]) => (entry as [number])[0] > 0 && isRewriteRule(config, ruleId),
  );
}

function rewriteRulesOf(preset: string): string[] {
  const { rules = {} } = plugin.configs[preset as PresetName];
  return Object.keys(rules)
    .map(ruleNameOf)
    .filter((name) => plansRewrites(plugin.rules[name]));
}

export const usablePresets = (): string[] =>
  Object.keys(plugin.configs).filter((name) => rewriteRulesOf(name).length > 0);

function rulesOfPreset(preset: string): string[] {
  const usable = usablePresets();
  if (usable.includes(preset)) return rewriteRulesOf(preset);
  const cause = Object.hasOwn(plugin.configs, preset)
    ? `${ONLY_REWRITES}, and the preset "${preset}" has none. Apply it with eslint --fix, or use`
    : `Unknown preset "${preset}". Use`;
  throw new UserError(`${cause} one of: ${usable.join(', ')}.`);
}

function checkedRuleName(ruleId: string): string {
  const name = ruleNameOf(ruleId);
  if (!Object.hasOwn(plugin.rules, name)) {
    const pages = new URL('.', rulePageUrl(name)).href;
    const hint = didYouMean(name, Object.keys(plugin.rules));
    throw new UserError(`Unknown rule "${ruleId}".${hint} The rules are the pages in ${pages}`);
  }
  if (!plansRewrites(plugin.rules[name])) {
    throw new UserError(`${ONLY_REWRITES}, and ${name} is not one. Apply it with eslint --fix.`);
  }
  return name;
}

/** The config that `--preset` and `--rule` stand for, or nothing if the project's own is to be used. */
export function configForFlags(presets: string[], rules: string[]): Linter.Config | undefined {
  const names = [...presets.flatMap(rulesOfPreset), ...rules.map(checkedRuleName)];
  if (names.length === 0) return undefined;
  const isOnlyGains = presets.includes('gains') && presets.every((preset) => preset === 'gains' || preset === 'casts');
  return {
    files: ['**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}'],
    plugins: { [NAMESPACE]: plugin },
    ...(isOnlyGains && { settings: plugin.configs.gains.settings }),
    rules: Object.fromEntries(names.map((name) => [`${NAMESPACE}/${name}`, 'error'])),
  };
}
