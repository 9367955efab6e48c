import { quicknessOf } from './backtracking.js';

export interface Matcher {
  /** Two matchers with one label accept the same values. */
  label: string;
  /** How a message names it, if not by its label. */
  wording?: string;
  /** An expression that matches every value that is accepted, and maybe more. */
  outline?: RegExp;
  /** Set where it is for numbers, which `test` gets as text. */
  takesNumbers?: boolean;
  /** What it demands, if it comes from a tag such as `@minimum`. */
  limit?: Limit;
  test: (value: string) => boolean;
  /** Whether `test` is sure to return at once, so that it needs no watchdog. */
  isQuick: (value: string) => boolean;
}

export interface Limit {
  kind: 'minimum' | 'maximum' | 'exclusiveMinimum' | 'exclusiveMaximum' | 'multipleOf';
  bound: number;
}

export interface InvalidPattern {
  source: string;
  error: string;
}

const DELIMITED = /^\/(.+)\/([dgimsuvy]*)$/s;
// Without the `u` flag these compile, but as plain letters and brackets: \A, \z, \p{Alnum}, [[:alpha:]], [a&&[b]].
const OTHER_DIALECT = /\\[aeghjlmopqyzACE-RT-VX-Z]|\\[ux]\{|\[:\^?[a-z]+:\]|&&\[|\{,\d+\}/;
const LONGEST_QUICK_VALUE = 100;

function toRegExp(source: string): RegExp {
  const [, body, flags] = DELIMITED.exec(source) ?? [];
  if (body !== undefined) return new RegExp(body, flags);
  try {
    return new RegExp(source, 'u');
  } catch {
    return new RegExp(source);
  }
}

export function expressionMatcher(label: string, expression: RegExp): Matcher {
  let isQuick: Matcher['isQuick'] | undefined;
  return {
    label,
    outline: expression,
    // Unlike `test`, `search` keeps no position between calls under the `g` and `y` flags.
    test: (value) => value.search(expression) >= 0,
    isQuick: (value) => (isQuick ??= quicknessOf(expression))(value),
  };
}

/** For a library's validator, which is trusted to be quick on short values. */
export function validatorMatcher(label: string, test: Matcher['test']): Matcher {
  return { label, test, isQuick: (value) => value.length <= LONGEST_QUICK_VALUE };
}

export type LengthBound = 'minLength' | 'maxLength';

/** JSON Schema counts code points. */
export function lengthMatcher(
  bound: LengthBound,
  limit: number,
  lengthOf = (value: string) => Array.from(value).length,
): Matcher {
  const test = (value: string): boolean =>
    bound === 'minLength' ? lengthOf(value) >= limit : lengthOf(value) <= limit;
  return { label: `${bound} ${limit}`, test, isQuick: () => true };
}

/** Takes a bare pattern, with JSON Schema's meaning, or `/…/flags`. */
export function compilePattern(source: string): Matcher | InvalidPattern {
  try {
    return expressionMatcher(source, toRegExp(source));
  } catch (error) {
    return { source, error: (error as Error).message.replace(/^.*: /s, '') };
  }
}

export const isInvalid = (compiled: Matcher | InvalidPattern): compiled is InvalidPattern => 'error' in compiled;

/** Whether a pattern compiles here, but means something else in the language that it was written for. */
export function isOtherDialect({ outline }: Matcher): boolean {
  return (
    outline !== undefined && !/[uv]/.test(outline.flags) && OTHER_DIALECT.test(outline.source.replaceAll('\\\\', ''))
  );
}
