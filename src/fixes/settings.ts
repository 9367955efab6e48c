import type { AnyRuleContext } from '../source/linted-file.js';

type Switch = 'disableAllAutofixes' | 'disableImportInsertionFixes';

function isOn({ settings }: AnyRuleContext, name: Switch): boolean {
  const value = (settings.typefest as Partial<Record<Switch, unknown>> | null | undefined)?.[name] ?? false;
  if (typeof value !== 'boolean') {
    throw new TypeError(`settings.typefest.${name} must be true or false, but is ${JSON.stringify(value)}.`);
  }
  return value;
}

/** Why the user's settings turn this autofix into a suggestion, if they do. */
export function settingAgainstAutofix(context: AnyRuleContext, addsImport: boolean): string | undefined {
  if (isOn(context, 'disableAllAutofixes')) return 'disableAllAutofixes is set';
  if (isOn(context, 'disableImportInsertionFixes') && addsImport) return 'disableImportInsertionFixes is set';
  return undefined;
}
