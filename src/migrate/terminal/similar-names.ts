import type * as Diff from 'diff';
import { lazyModule } from '../../basics/lazy-module.js';

const diff = lazyModule<typeof Diff>('diff');

const MOST_HINTS = 3;
const MOST_TYPOS = 4;

const lettersOf = (name: string): string => name.toLowerCase().replaceAll(/[^a-z\d]/g, '');
const lastPartOf = (name: string): string => name.replace(/^prefer-(?:ts-extras|type-fest)-/, '');

function distance(typed: string, name: string): number {
  const changes = diff.diffChars(lettersOf(typed), lettersOf(name), { maxEditLength: MOST_TYPOS });
  return changes?.reduce((sum, { added, removed, count }) => sum + (added || removed ? count : 0), 0) ?? Infinity;
}

/** A sentence with the likeliest names, or nothing. `objectKeys` finds `prefer-ts-extras-object-keys`. */
export function didYouMean(typed: string, names: readonly string[]): string {
  const distances = names.map((name) => Math.min(distance(typed, name), distance(lastPartOf(typed), lastPartOf(name))));
  const least = Math.min(...distances, Math.ceil(lastPartOf(typed).length / 2), MOST_TYPOS);
  const nearest = names.filter((_, index) => distances[index] === least).slice(0, MOST_HINTS);
  return nearest.length > 0 ? ` Did you mean ${nearest.join(' or ')}?` : '';
}
