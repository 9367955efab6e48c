import { readFileSync } from 'node:fs';

// This file and the bundles both lie one folder below the package's root.
const packageRoot = new URL('../', import.meta.url);

export const packageInfo = JSON.parse(readFileSync(new URL('package.json', packageRoot), 'utf8')) as {
  name: string;
  version: string;
};

/** The pages ship in the package, so the link always shows the installed version. */
export function rulePageUrl(ruleName: string): string {
  return `${packageRoot.href}docs/rules/${ruleName}.md`;
}
