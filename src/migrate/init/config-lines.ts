import { packageInfo } from '../../package-info.js';
import type { ProjectStyle } from '../../source/project/project-style.js';

export function importLine({ quote, semicolon }: ProjectStyle, isCommonJs = false): string {
  const name = quote + packageInfo.name + quote;
  return (isCommonJs ? `const typefest = require(${name})` : `import typefest from ${name}`) + semicolon;
}

/** The entry for a list of configs, without a comma. */
export function presetEntry(preset: string, { quote }: ProjectStyle): string {
  return `...typefest.adapt(typefest.configs${/^\w+$/.test(preset) ? `.${preset}` : `[${quote}${preset}${quote}]`})`;
}
