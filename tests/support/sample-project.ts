import { eslintConfig, tsconfig } from './installed-package.js';

/** A file with work for the type rules, the helper rules, sorting and patterns. */
export const SAMPLE = `import type { Prettify } from './aliases.js';

/** @pattern ^#[0-9a-f]{6}$ */
type Hex = string;

export type Row = Prettify<{ id: number } & { tags: readonly unknown[] }>;
export const theme: { accent: Hex; text: Hex } = { text: '#000000', accent: '#FF00AA' };

export function newest(names: string[], limits: Record<string, number>): string | undefined {
  return Object.keys(limits).length > 0 ? names.at(-1) : undefined;
}
`;

export const FIXED_SAMPLE = `import { arrayAt, objectKeys } from 'ts-extras';
import type { Simplify, UnknownArray } from 'type-fest';

/** @pattern ^#[0-9a-f]{6}$ */
type Hex = string;

export type Row = Simplify<{ id: number } & { tags: UnknownArray }>;
export const theme: { accent: Hex; text: Hex } = { accent: '#ff00aa', text: '#000000' };

export function newest(names: string[], limits: Record<string, number>): string | undefined {
  return objectKeys(limits).length > 0 ? arrayAt(names, -1) : undefined;
}
`;

export const ALIASES = 'export type Prettify<T> = { [K in keyof T]: T[K] } & {};\n';

export const SAMPLE_FILES = {
  'eslint.config.js': eslintConfig("[typefest.configs.all, typefest.configs.sorting, { ignores: ['**/aliases.ts'] }]"),
  'tsconfig.json': tsconfig(),
  'src/aliases.ts': ALIASES,
  'src/main.ts': SAMPLE,
};
