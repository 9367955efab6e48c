import { memoize } from '../../basics/memoize.js';
import { step } from '../limits.js';
import type { Language } from './language.js';

/** An atom of a regular expression and how often it occurs. */
interface Term {
  atom: string;
  min: number;
  max: number;
}

const LONGEST_DRAFT = 10_000;

const once = (atom: string): Term => ({ atom, min: 1, max: 1 });

function escaped(char: string, special: RegExp): string {
  if (/[\p{C}\p{Zl}\p{Zp}]/u.test(char)) return `\\u{${char.codePointAt(0)!.toString(16)}}`;
  return special.test(char) ? `\\${char}` : char;
}

const literal = (text: string): Term[] => Array.from(text, (char) => once(escaped(char, /[$()*+.?[\\\]^{|}]/)));

function characterClass(chars: readonly string[]): Term[] {
  if (chars.length === 1) return literal(chars[0]!);
  const codes = chars.map((char) => char.codePointAt(0)!).sort((a, b) => a - b);
  const member = (code: number): string => escaped(String.fromCodePoint(code), /[-[\\\]^]/);
  let body = '';
  for (let first = 0, last = 0; first < codes.length; first = ++last) {
    while (codes[last + 1] === codes[last]! + 1) last++;
    body +=
      last - first > 1
        ? `${member(codes[first]!)}-${member(codes[last]!)}`
        : codes
            .slice(first, last + 1)
            .map(member)
            .join('');
  }
  return [once(`[${body}]`)];
}

function printTerm({ atom, min, max }: Term): string {
  if (min !== max) return atom + (min === 0 && max === 1 ? '?' : `{${min},${max}}`);
  const counted = `${atom}{${min}}`;
  return min === 1 || (atom.length === 1 && min < 5) ? atom.repeat(min) : counted;
}

const print = (terms: readonly Term[]): string => terms.map(printTerm).join('');

function concatenate(lists: readonly (readonly Term[])[]): Term[] {
  const terms: Term[] = [];
  for (const term of lists.flat()) {
    const last = terms.at(-1);
    if (last?.atom === term.atom)
      terms[terms.length - 1] = { atom: term.atom, min: last.min + term.min, max: last.max + term.max };
    else terms.push(term);
  }
  return terms;
}

const group = (terms: readonly Term[]): string =>
  terms.length === 1 && terms[0]!.min === 1 && terms[0]!.max === 1 ? terms[0]!.atom : `(?:${print(terms)})`;

function alternatives(options: readonly (readonly Term[])[]): Term[] {
  const filled = [...new Map(options.filter((terms) => terms.length > 0).map((terms) => [print(terms), terms]))];
  if (filled.length === 0) return [];
  const terms = filled.length === 1 ? [...filled[0]![1]] : [once(`(?:${filled.map(([text]) => text).join('|')})`)];
  if (options.every((option) => option.length > 0)) return terms;
  const [only] = terms;
  return [terms.length === 1 && only!.min <= 1 ? { ...only!, min: 0 } : { atom: group(terms), min: 0, max: 1 }];
}

/** Groups values by their first character, and joins the characters that have the same endings in one class. */
function factored(values: readonly string[]): Term[] {
  if (values.length === 1) return literal(values[0]!);
  const endings = new Map<string, string[]>();
  for (const value of values.filter(Boolean)) {
    const first = String.fromCodePoint(value.codePointAt(0)!);
    if (!endings.has(first)) endings.set(first, []);
    endings.get(first)!.push(value.slice(first.length));
  }
  const classes = new Map<string, { chars: string[]; rest: Term[] }>();
  for (const [first, rests] of endings) {
    const rest = factored(rests);
    if (!classes.has(print(rest))) classes.set(print(rest), { chars: [], rest });
    classes.get(print(rest))!.chars.push(first);
  }
  const options = [...classes.values()].map(({ chars, rest }) => concatenate([characterClass(chars), rest]));
  return alternatives(values.includes('') ? [[], ...options] : options);
}

/** Folds a run such as the three `[0-9]+\.` of an IP address into one counted group, where that is shorter. */
function folded(terms: readonly Term[]): Term[] {
  const result = [...terms];
  for (let width = 2; width <= Math.min(result.length / 2, 16); width++) {
    for (let start = 0; start + 2 * width <= result.length; start++) {
      const textAt = (repeat: number): string =>
        print(result.slice(start + repeat * width, start + (repeat + 1) * width));
      let repeats = 1;
      while (textAt(repeats) === textAt(0)) repeats++;
      const run = { atom: `(?:${textAt(0)})`, min: repeats, max: repeats };
      if (printTerm(run).length < textAt(0).length * repeats) result.splice(start, width * repeats, run);
    }
  }
  return result;
}

const termsOf = memoize((language: Language): Term[] => {
  if (language.kind === 'placeholder') return [once(`(?:${language.expression})`)];
  if (language.kind !== 'strings') {
    const parts = step(() => language.parts.map(termsOf));
    const terms = language.kind === 'either' ? alternatives(parts) : concatenate(parts);
    // Aliases that each double the last would soon fill the memory.
    if (print(terms).length > LONGEST_DRAFT) throw new RangeError('The expression is too long.');
    return terms;
  }
  const values = [...language.values];
  if (values.length === 0) return [once('[]')];
  const [compact, listed] = [factored(values), alternatives(values.map(literal))];
  return print(compact).length <= print(listed).length ? compact : listed;
});

/** An anchored expression, for the `u` flag, that accepts exactly the language. Each placeholder must have one. */
export function toExpression(language: Language): string {
  return `^${print(folded(termsOf(language)))}$`;
}
