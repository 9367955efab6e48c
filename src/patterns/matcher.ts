export interface Matcher {
  /** How a message names it. Two matchers with one label accept the same values. */
  label: string;
  test: (value: string) => boolean;
  /** Whether `test` is sure to return at once, so that it needs no watchdog. */
  isQuick: (value: string) => boolean;
}

export interface InvalidPattern {
  source: string;
  error: string;
}

const DELIMITED = /^\/(.+)\/([dgimsuvy]*)$/s;
const REPEATED_GROUP_OR_BACKREFERENCE = /\)[*+{]|\\[1-9k]/;
const QUICK_STEPS = 1e6;
// Without the `u` flag these compile, but as plain letters and brackets: \A, \z, \p{Alnum}, [[:alpha:]], [a&&[b]].
const OTHER_DIALECT = /\\[aeghjlmopqyzACE-RT-VX-Z]|\\[ux]\{|\[:\^?[a-z]+:\]|&&\[/;

/** Bounds the backtracking from above by counting every sign that could be a choice. */
function quickness(source: string): Matcher['isQuick'] {
  if (REPEATED_GROUP_OR_BACKREFERENCE.test(source)) return () => false;
  const repeats = source.match(/[*+]|,\d*\}/g)?.length ?? 0;
  const forks = source.match(/[?|]/g)?.length ?? 0;
  return ({ length }) => (length + 1) ** (repeats + 1) * 2 ** forks * source.length <= QUICK_STEPS;
}

function toRegExp(source: string, inDependency: boolean): RegExp {
  const [, body, flags] = DELIMITED.exec(source) ?? [];
  if (body !== undefined) return new RegExp(body, flags);
  try {
    return new RegExp(source, 'u');
  } catch (error) {
    if (inDependency && OTHER_DIALECT.test(source.replaceAll('\\\\', ''))) throw error;
    return new RegExp(source);
  }
}

/** Takes a bare pattern, with JSON Schema's meaning, or `/…/flags`. */
export function compilePattern(source: string, inDependency = false): Matcher | InvalidPattern {
  try {
    const expression = toRegExp(source, inDependency);
    // Unlike `test`, `search` keeps no position between calls under the `g` and `y` flags.
    return { label: source, test: (value) => value.search(expression) >= 0, isQuick: quickness(source) };
  } catch (error) {
    return { source, error: (error as Error).message.replace(/^.*: /s, '') };
  }
}

export const isInvalid = (compiled: Matcher | InvalidPattern): compiled is InvalidPattern => 'error' in compiled;
