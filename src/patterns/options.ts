import type { JSONSchema } from '@typescript-eslint/utils';
import { memoize } from '../basics/memoize.js';
import { formatLabel } from './matching/formats.js';
import { compilePattern, isInvalid, type Matcher } from './matching/matcher.js';

export type RepairKind = 'trim' | 'case';

export const SOURCES = ['zod', 'valibot', 'typia', 'openapi'] as const;
export type Source = (typeof SOURCES)[number];

/** The values that a rule checks. To the code that both rules share, a limit is a pattern for numbers. */
export type Subject = 'string' | 'number';

export interface RangeOptions {
  sources?: Source[];
  applySourcesToTests?: boolean;
}

export interface PatternOptions extends RangeOptions {
  types?: Record<string, string>;
  formats?: Record<string, string>;
  requireKnown?: boolean;
  repair?: RepairKind[];
  allowEmpty?: boolean;
  applySourcesToEmpty?: boolean;
}

export interface PatternSettings {
  /** Equal for settings that declare the same patterns. */
  key: string;
  subject: Subject;
  types: ReadonlyMap<string, Matcher>;
  formats: ReadonlyMap<string, Matcher>;
  requireKnown: boolean;
  /** Undefined where only a repair that keeps the meaning is automatic. */
  repair: readonly RepairKind[] | undefined;
  allowEmpty: boolean;
  sources: ReadonlySet<Source>;
  applySourcesToEmpty: boolean;
  /** The settings for test files, if they differ. */
  inTests?: PatternSettings;
}

const patternsByName = (description: string): JSONSchema.JSONSchema4 => ({
  type: 'object',
  description,
  additionalProperties: { type: 'string' },
});

export const RANGE_OPTIONS_SCHEMA: JSONSchema.JSONSchema4ObjectSchema = {
  type: 'object',
  additionalProperties: false,
  properties: {
    sources: {
      type: 'array',
      description: 'The libraries and generators whose own checks count too.',
      items: { type: 'string', enum: [...SOURCES] },
      uniqueItems: true,
    },
    applySourcesToTests: {
      type: 'boolean',
      description: 'Apply `sources` in test, mock, fixture and story files too.',
    },
  },
};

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
    ...RANGE_OPTIONS_SCHEMA.properties,
    applySourcesToEmpty: { type: 'boolean', description: 'Hold the empty string to the checks from `sources` too.' },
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

function settingsFor(subject: Subject, options: PatternOptions): PatternSettings {
  const { types = {}, formats = {}, requireKnown = false, repair, allowEmpty = false, sources = [] } = options;
  const { applySourcesToEmpty = false, applySourcesToTests = false } = options;
  const named = ([name, matcher]: [string, Matcher]): [string, Matcher] => [
    name,
    { ...matcher, label: `${formatLabel(name)}, ${matcher.label}` },
  ];
  return {
    key: JSON.stringify([subject, types, formats, sources, allowEmpty, applySourcesToEmpty]),
    subject,
    types: new Map(compileAll('types', types)),
    formats: new Map(compileAll('formats', formats).map(named)),
    requireKnown,
    repair,
    allowEmpty,
    sources: new Set(sources),
    applySourcesToEmpty,
    inTests: sources.length > 0 && !applySourcesToTests ? settingsFor(subject, { ...options, sources: [] }) : undefined,
  };
}

export const stringSettings = memoize((options: PatternOptions) => settingsFor('string', options));
export const numberSettings = memoize((options: RangeOptions) => settingsFor('number', options));
