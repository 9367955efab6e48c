import { quicknessOf } from './backtracking.js';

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
// Without the `u` flag these compile, but as plain letters and brackets: \A, \z, \p{Alnum}, [[:alpha:]], [a&&[b]].
const OTHER_DIALECT = /\\[aeghjlmopqyzACE-RT-VX-Z]|\\[ux]\{|\[:\^?[a-z]+:\]|&&\[/;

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
    let isQuick: Matcher['isQuick'] | undefined;
    // Unlike `test`, `search` keeps no position between calls under the `g` and `y` flags.
    return {
      label: source,
      test: (value) => value.search(expression) >= 0,
      isQuick: (value) => (isQuick ??= quicknessOf(expression))(value),
    };
  } catch (error) {
    return { source, error: (error as Error).message.replace(/^.*: /s, '') };
  }
}

export const isInvalid = (compiled: Matcher | InvalidPattern): compiled is InvalidPattern => 'error' in compiled;
