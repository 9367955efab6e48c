import { currentHost, type Host } from '../basics/host.js';
import type { AnyRuleContext, LintedFile } from '../source/linted-file.js';
import { isMarkedForGains } from './gains-mark.js';

type Switch = 'allowEsmImports' | 'disableAllAutofixes' | 'disableImportInsertionFixes' | 'onlyGains';

function isOn({ settings }: Pick<AnyRuleContext, 'settings'>, name: Switch, byDefault = false): boolean {
  const value = (settings.typefest as Partial<Record<Switch, unknown>> | null | undefined)?.[name] ?? byDefault;
  if (typeof value !== 'boolean') {
    throw new TypeError(`settings.typefest.${name} must be true or false, but is ${JSON.stringify(value)}.`);
  }
  return value;
}

/** The user vouches that every tool which loads the code can load an ES module. */
export const allowsEsmImports = (file: LintedFile): boolean => isOn(file, 'allowEsmImports');

export const wantsOnlyGains = (file: LintedFile): boolean =>
  isOn(file, 'onlyGains', isMarkedForGains(file.sourceCode.ast));

const HOSTS: Readonly<Record<string, Host>> = { lint: 'caching', fix: 'fixing', editor: 'editor', api: 'unknown' };

/** The setting overrides the guess from the command line. */
export function hostFor({ settings }: LintedFile): Host {
  const host = (settings.typefest as { host?: unknown } | null | undefined)?.host;
  if (host === undefined) return currentHost();
  if (typeof host === 'string' && Object.hasOwn(HOSTS, host)) return HOSTS[host]!;
  throw new TypeError(
    `settings.typefest.host must be "lint", "fix", "editor" or "api", but is ${JSON.stringify(host)}.`,
  );
}

/** Why the user's settings turn this autofix into a suggestion, if they do. */
export function settingAgainstAutofix(context: AnyRuleContext, addsImport: boolean): string | undefined {
  if (isOn(context, 'disableAllAutofixes')) return 'disableAllAutofixes is set';
  if (isOn(context, 'disableImportInsertionFixes') && addsImport) return 'disableImportInsertionFixes is set';
  return undefined;
}
