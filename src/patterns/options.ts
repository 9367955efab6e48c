import type { JSONSchema } from '@typescript-eslint/utils';
import { memoize } from '../basics/memoize.js';
import { formatLabel } from './matching/formats.js';
import { compilePattern, isInvalid, type Matcher } from './matching/matcher.js';

export type RepairKind = 'trim' | 'case';

export const SOURCES = ['zod', 'valibot', 'typia', 'openapi'] as const;
export type Source = (typeof SOURCES)[number];

export interface PatternOptions {
  types?: Record<string, string>;
  formats?: Record<string, string>;
  requireKnown?: boolean;
  repair?: RepairKind[];
  allowEmpty?: boolean;
  sources?: Source[];
}

export interface PatternSettings {
  /** Equal for settings that declare the same patterns. */
  key: string;
  types: ReadonlyMap<string, Matcher>;
  formats: ReadonlyMap<string, Matcher>;
  requireKnown: boolean;
  /** Undefined where only a repair that keeps the meaning is automatic. */
  repair: readonly RepairKind[] | undefined;
  allowEmpty: boolean;
  sources: ReadonlySet<Source>;
}

const patternsByName = (description: string): JSONSchema.JSONSchema4 => ({
  type: 'object',
  description,
  additionalProperties: { type: 'string' },
});

export const OPTIONS_SCHEMA: JSONSchema.JSONSchema4 = {
  type: 'object',
  additionalProperties: false,
  properties: {
    types: patternsByName('Patterns for type aliases that you cannot edit, by name.'),
    formats: patternsByName('More names for `@format`.'),
    requireKnown: { type: 'boolean', description: 'Also report strings whose value is not known.' },
    repair: {
      type: 'array',
      description: 'The repairs that are automatic even where they change the meaning.',
      items: { type: 'string', enum: ['trim', 'case'] },
      uniqueItems: true,
    },
    allowEmpty: { type: 'boolean', description: 'Accept the empty string everywhere.' },
    sources: {
      type: 'array',
      description: 'The libraries and generators whose own patterns count too.',
      items: { type: 'string', enum: [...SOURCES] },
      uniqueItems: true,
    },
  },
};

function compileAll(option: string, sources: Record<string, string>): [string, Matcher][] {
  return Object.entries(sources).map(([name, source]) => {
    const compiled = compilePattern(source);
    if (!isInvalid(compiled)) return [name, compiled];
    throw new Error(`Option "${option}" has an invalid pattern for "${name}": ${source} (${compiled.error}).`);
  });
}

export const NO_OPTIONS: PatternOptions = {};

export const settingsFrom = memoize((options: PatternOptions): PatternSettings => {
  const { types = {}, formats = {}, requireKnown = false, repair, allowEmpty = false, sources = [] } = options;
  const named = ([name, matcher]: [string, Matcher]): [string, Matcher] => [
    name,
    { ...matcher, label: `${formatLabel(name)}, ${matcher.label}` },
  ];
  return {
    key: JSON.stringify([types, formats, sources]),
    types: new Map(compileAll('types', types)),
    formats: new Map(compileAll('formats', formats).map(named)),
    requireKnown,
    repair,
    allowEmpty,
    sources: new Set(sources),
  };
});
