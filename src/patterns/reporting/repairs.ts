import type { RepairKind } from '../options.js';

export interface Repair {
  value: string;
  /** Absent for a change of separators, which is never automatic. */
  kinds?: RepairKind[];
  /** Other values match as well. */
  isAmbiguous: boolean;
}

type Accepts = (value: string) => boolean;

const LONGEST_REPAIR = 300;
const MAX_SUGGESTIONS = 4;

const lower = (text: string): string => text.toLowerCase();
const upper = (text: string): string => text.toUpperCase();
const capitalized = (word: string): string => upper(word.charAt(0)) + lower(word.slice(1));

/** All lower, all upper, and one of each for the likes of `Hello`, `0xFF` and `en-US`. */
function caseVariants(value: string): string[] {
  const cuts = [1, 2, value.search(/[^\p{L}\p{N}]/u)].filter((cut) => cut > 0);
  const mixed = cuts.flatMap((cut) => {
    const [head, tail] = [value.slice(0, cut), value.slice(cut)];
    return [upper(head) + lower(tail), lower(head) + upper(tail)];
  });
  // `ß` has no upper case of its own, and turning it into `SS` is more than a change of case.
  return [lower(value), upper(value), ...mixed].filter((variant) => variant.length === value.length);
}

/** Takes back each change of a letter that the pattern does not need, as in the ID of `CUS_aB3`. */
function leastChanged(original: string, repaired: string, accepts: Accepts): string {
  let least = repaired;
  for (let index = 0; index < original.length; index++) {
    const restored = least.slice(0, index) + original.charAt(index) + least.slice(index + 1);
    if (restored !== least && accepts(restored)) least = restored;
  }
  return least;
}

function separatorVariants(value: string): string[] {
  const words = value.split(/[\s_.-]+|(?<=[\p{Ll}\p{N}])(?=\p{Lu}\p{Ll})|(?<=\p{Ll})(?=\p{Lu})/u).filter(Boolean);
  if (words.length < 2) return [];
  const spellings = [words, words.map(lower), words.map(upper)];
  return [
    ...['_', '-', '.', ' ', ':', '/'].flatMap((separator) => spellings.map((spelling) => spelling.join(separator))),
    lower(words[0]!) + words.slice(1).map(capitalized).join(''),
    words.map(capitalized).join(''),
  ];
}

function repairsAmong(values: string[], kinds: RepairKind[] | undefined): Repair[] {
  const distinct = [...new Set(values)].slice(0, MAX_SUGGESTIONS);
  return distinct.map((value) => ({ value, kinds, isAmbiguous: distinct.length > 1 }));
}

/** The matching values that the smallest kind of change gives: trimming, then letter case, then separators. */
export function repairsFor(value: string, accepts: Accepts): Repair[] {
  const trimmed = value.trim();
  if (trimmed !== value && accepts(trimmed)) return repairsAmong([trimmed], ['trim']);
  if (value.length > LONGEST_REPAIR) return [];
  for (const original of new Set([value, trimmed])) {
    const matching = [...new Set(caseVariants(original))].filter(accepts);
    if (matching.length === 0) continue;
    const least = matching.map((variant) => leastChanged(original, variant, accepts));
    return repairsAmong([...least, ...matching], original === value ? ['case'] : ['trim', 'case']);
  }
  return repairsAmong(separatorVariants(trimmed).filter(accepts), undefined);
}
