import type * as ColorParser from '@csstools/css-color-parser';
import type * as CssParser from '@csstools/css-parser-algorithms';
import type * as CssTokenizer from '@csstools/css-tokenizer';
import type * as AjvFormats from 'ajv-formats/dist/formats.js';
import { lazyModule } from '../../basics/lazy-module.js';
import type { Matcher } from './matcher.js';

type Validator = (value: string) => boolean;

const colorParser = lazyModule<typeof ColorParser>('@csstools/css-color-parser');
const cssParser = lazyModule<typeof CssParser>('@csstools/css-parser-algorithms');
const cssTokenizer = lazyModule<typeof CssTokenizer>('@csstools/css-tokenizer');
const ajvFormats = lazyModule<typeof AjvFormats>('ajv-formats/dist/formats.js');
const semver = lazyModule<{ valid: (version: string) => string | null }>('semver');

const LONGEST_QUICK_VALUE = 100;

function schemaFormat(name: AjvFormats.FormatName): Validator {
  const format = ajvFormats.fullFormats[name] as RegExp | Validator | { validate: Validator };
  if (format instanceof RegExp) return (value) => format.test(value);
  return typeof format === 'function' ? format : format.validate;
}

function semanticVersion(): Validator {
  const { valid } = semver;
  // The library forgives a leading `v` and white space, which the specification does not.
  return (value) => /^\d\S*$/.test(value) && valid(value) !== null;
}

function cssColor(): Validator {
  const { color } = colorParser;
  const { parseListOfComponentValues } = cssParser;
  const { tokenize } = cssTokenizer;
  return (css) => {
    if (css.toLowerCase() === 'currentcolor') return true;
    let isWellFormed = true;
    try {
      const parts = parseListOfComponentValues(tokenize({ css }), { onParseError: () => (isWellFormed = false) });
      if (!isWellFormed || parts.length !== 1) return false;
      // What a custom property holds is known only in the browser.
      return color(parts[0]!) !== false || /^(?=.*var\(\s*--)(?:var|rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\(/is.test(css);
    } catch {
      // The parser throws on functions that are nested hundreds deep.
      return false;
    }
  };
}

const SCHEMA_FORMATS = [
  ...(['uuid', 'email', 'uri', 'hostname', 'ipv4', 'ipv6'] as const),
  ...(['date', 'time', 'date-time', 'duration'] as const),
];

const LOADERS = new Map<string, () => Validator>([
  ...SCHEMA_FORMATS.map((name) => [name, () => schemaFormat(name)] as const),
  ['semver', semanticVersion],
  ['hex-color', () => (value) => /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value)],
  ['css-color', cssColor],
]);

export const isBuiltInFormat = (name: string): boolean => LOADERS.has(name);

export const formatLabel = (name: string): string => `format ${name}`;

/** Loads the validator here, since a watchdog that stopped a match must not leave a module half loaded. */
export function builtInFormat(name: string): Matcher | undefined {
  const test = LOADERS.get(name)?.();
  return test && { label: formatLabel(name), test, isQuick: (value) => value.length <= LONGEST_QUICK_VALUE };
}
